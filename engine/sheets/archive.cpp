#include "sheets/archive.h"

#include "sheets/readers.h"

#include <expat.h>
#include <minizip/unzip.h>

#include <algorithm>
#include <charconv>

namespace tourwright::sheets {

/// What minizip takes for a file.
struct MemoryFile {
    std::string_view bytes;
    std::size_t position = 0;

    static MemoryFile& of(void* opaque) { return *static_cast<MemoryFile*>(opaque); }

    zlib_filefunc64_def functions() {
        return {.zopen64_file = [](void* opaque, const void*, int) { return opaque; },
                .zread_file = [](void* opaque, void*, void* buffer, uLong size) -> uLong {
                    MemoryFile& file = of(opaque);
                    const std::size_t read = file.bytes.copy(static_cast<char*>(buffer), size, file.position);
                    file.position += read;
                    return read;
                },
                .ztell64_file = [](void* opaque, void*) -> ZPOS64_T { return of(opaque).position; },
                .zseek64_file = [](void* opaque, void*, ZPOS64_T offset, int origin) -> long {
                    MemoryFile& file = of(opaque);
                    offset += origin == ZLIB_FILEFUNC_SEEK_CUR   ? file.position
                              : origin == ZLIB_FILEFUNC_SEEK_END ? file.bytes.size()
                                                                 : 0;
                    file.position = std::min<std::size_t>(offset, file.bytes.size());
                    return file.position == offset ? 0 : -1;
                },
                .zclose_file = [](void*, void*) { return 0; },
                .zerror_file = [](void*, void*) { return 0; },
                .opaque = this};
    }
};

namespace {

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Feeds a handler, and carries its exceptions past the C library.
class XmlParser {
public:
    explicit XmlParser(XmlHandler& handler) : handler_(handler) {
        if (!parser_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(parser_.get(), this);
        XML_SetStartElementHandler(parser_.get(), [](void* self, const char* name, const char** attributes) {
            guard(self, [&](XmlHandler& to) { to.open(withoutPrefix(name), XmlAttributes(attributes)); });
        });
        XML_SetEndElementHandler(parser_.get(), [](void* self, const char* name) {
            guard(self, [&](XmlHandler& to) { to.close(withoutPrefix(name)); });
        });
        XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
            guard(self, [&](XmlHandler& to) { to.characters({text, static_cast<std::size_t>(length)}); });
        });
        // No workbook declares entities, and those could expand beyond any limit.
        XML_SetStartDoctypeDeclHandler(parser_.get(),
                                       [](void* self, const char*, const char*, const char*, int hasSubset) {
                                           guard(self, [=](XmlHandler&) {
                                               if (hasSubset != 0) {
                                                   throw damagedWorkbook();
                                               }
                                           });
                                       });
    }

    /// An empty piece is the last.
    void feed(const char* piece, int length) {
        const XML_Status status = XML_Parse(parser_.get(), piece, length, length == 0 ? 1 : 0);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (status != XML_STATUS_OK) {
            throw damagedWorkbook();
        }
    }

private:
    static void guard(void* opaque, auto&& work) {
        auto& self = *static_cast<XmlParser*>(opaque);
        try {
            if (!self.failure_) {
                work(self.handler_);
            }
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    XmlHandler& handler_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr),
                                                                         &XML_ParserFree};
    std::exception_ptr failure_;
};

} // namespace

std::string_view XmlAttributes::text(std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (withoutPrefix(pair[0]) == name) {
            return pair[1];
        }
    }
    return {};
}

std::size_t XmlAttributes::count(std::string_view name, std::size_t otherwise) const {
    const std::string_view digits = text(name);
    std::uint32_t number = 0;
    const auto result =
        std::from_chars(std::to_address(digits.begin()), std::to_address(digits.end()), number);
    return result.ec == std::errc() ? number : otherwise;
}

struct Archive::State {
    MemoryFile file;
    std::unique_ptr<void, decltype(&unzClose)> zip{nullptr, &unzClose};
    std::size_t unpacked = 0;
};

Archive::Archive(std::string_view bytes) : state_(std::make_unique<State>()) {
    state_->file.bytes = bytes;
    zlib_filefunc64_def functions = state_->file.functions();
    state_->zip.reset(unzOpen2_64("", &functions));
    if (!state_->zip) {
        throw damagedWorkbook();
    }
}

Archive::~Archive() = default;

bool Archive::has(const std::string& member) {
    constexpr int inAnyCase = 2;
    return unzLocateFile(state_->zip.get(), member.c_str(), inAnyCase) == UNZ_OK;
}

void Archive::parse(const std::string& member, XmlHandler& handler) {
    unzFile zip = state_->zip.get();
    unz_file_info64 info{};
    if (!has(member) || unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK ||
        unzOpenCurrentFile(zip) != UNZ_OK) {
        throw damagedWorkbook();
    }
    // minizip unpacks no more than a member says it holds.
    if (info.uncompressed_size > mostUnpackedBytes - state_->unpacked) {
        throw InputError(Text("The workbook unpacks to more than %1 MB, which is the most that can be "
                              "imported. Save only the sheet that is needed.",
                              mostUnpackedBytes / 1'000'000));
    }
    state_->unpacked += info.uncompressed_size;
    XmlParser parser(handler);
    std::string piece(1 << 16, '\0');
    for (int length = 1; length > 0;) {
        length = unzReadCurrentFile(zip, piece.data(), static_cast<unsigned>(piece.size()));
        if (length < 0) {
            throw damagedWorkbook();
        }
        parser.feed(piece.data(), length);
    }
    if (unzCloseCurrentFile(zip) != UNZ_OK) {
        throw damagedWorkbook();
    }
}

} // namespace tourwright::sheets

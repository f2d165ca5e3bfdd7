#pragma once

#include "places/made_up_region.h"
#include "ui/window_fixture.h"

#include <QLabel>
#include <QPushButton>
#include <QTcpServer>
#include <QTcpSocket>

namespace tourwright::ui {

/// Answers GET requests on loopback, from the GUI thread.
class AnsweringServer : public QTcpServer {
public:
    AnsweringServer() {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [this] {
            QTcpSocket* socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, this, [this, socket] { serve(*socket); });
        });
    }

    QString url() const { return u"http://127.0.0.1:%1"_s.arg(serverPort()); }

    /// With none, requests are left waiting.
    std::function<QByteArray(const QUrl&)> answer;
    QList<QUrl> requests;

private:
    void serve(QTcpSocket& socket) {
        if (!socket.peek(socket.bytesAvailable()).contains("\r\n\r\n")) {
            return;
        }
        requests << QUrl::fromEncoded(socket.readAll().split(' ').at(1));
        if (answer) {
            const QByteArray body = answer(requests.last());
            socket.write("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " +
                         QByteArray::number(body.size()) + "\r\n\r\n" + body);
            socket.disconnectFromHost();
        }
    }
};

/// With a day in twoTowns(): a van, its depot, and an order for each of the other locations.
class TownsWindow : public WindowTest {
protected:
    static Location placed(const char* id, MadeUpRegion::At at) {
        return {.id = LocationId(id), .lat = at.degrees().lat, .lon = at.degrees().lon};
    }

    void startOn(TravelSource travel, const std::vector<Location>& customers) {
        Problem day{.travel = {std::move(travel)},
                    .locations = {placed("depot", {900, 0})},
                    .vehicles = {{.id = VehicleId("van"), .starts = {LocationId("depot")}}}};
        for (const Location& customer : customers) {
            day.locations.push_back(customer);
            day.orders.push_back(
                {.id = OrderId(customer.id.text()), .delivery = {{.location = customer.id}}});
        }
        writeWholeFile(pathOf(pathTo("towns.osm")), twoTowns().xml());
        ProjectFile::create(pathOf(pathTo("day.tourdb")), {day});
        reopen();
    }

    void reopen() {
        start(pathTo("day.tourdb"));
        settle();
    }

    void settle() const {
        ASSERT_TRUE(eventually([this] {
            return !document().isScheduling() && !document().isWorkingOnRoads() &&
                   !document().atlas().isLoading();
        }));
    }

    void plan() const {
        window->optimiser().start({.iterations = 50, .threads = 1});
        ASSERT_TRUE(eventually([this] { return !window->optimiser().isRunning(); }));
        settle();
    }

    /// Empty while it is hidden.
    std::string banner(const QString& name) const {
        const auto* row = window->findChild<QWidget*>(name);
        return row->isVisible() ? row->findChild<QLabel*>()->text().toStdString() : std::string();
    }

    /// Waits for the button.
    void click(const QString& text) const {
        QPushButton* found = nullptr;
        ASSERT_TRUE(eventually([&] {
            for (QPushButton* button : window->findChildren<QPushButton*>()) {
                found = button->isVisible() && button->isEnabled() && button->text() == text ? button : found;
            }
            return found != nullptr;
        })) << text.toStdString();
        found->click();
    }

    const Location& location(const char* id) const { return *document().records()->find(LocationId(id)); }
    double metresOff(const char* id, MadeUpRegion::At at) const {
        return location(id).lat ? at.metresTo({*location(id).lat, *location(id).lon}) : HUGE_VAL;
    }
};

} // namespace tourwright::ui

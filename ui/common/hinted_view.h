#pragma once

#include "common/painting.h"

#include <QPaintEvent>
#include <QPainter>

#include <functional>

namespace tourwright::ui {

/// An item view that says what to do next while it has no rows.
template <class View>
class HintedView : public View {
public:
    explicit HintedView(std::function<Hint()> hint) : hint_(std::move(hint)) {
        this->setFrameShape(View::NoFrame);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        View::paintEvent(event);
        if (this->model()->rowCount() == 0) {
            QPainter painter(this->viewport());
            paintHint(painter, this->viewport()->rect(), hint_());
        }
    }

private:
    std::function<Hint()> hint_;
};

} // namespace tourwright::ui

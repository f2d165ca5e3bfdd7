#pragma once

#include "tweaks/drag_site.h"

#include <QObject>
#include <QTimer>

class QMouseEvent;

namespace tourwright::ui {

class Document;
class Optimiser;
class PlanEditor;
class Selection;

/// Drags orders within and between the views that it is given. A selected order takes the whole selection
/// along. Taking one up ends a run, since the tours would otherwise move under the pointer.
class StopDrag : public QObject {
public:
    StopDrag(Document& document, Selection& selection, Optimiser& optimiser, PlanEditor& editor,
             QWidget& window);
    ~StopDrag() override;

    void addSite(std::unique_ptr<DragSite> site);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Journey;

    /// Each says whether the event is used up.
    bool press(DragSite& site, const QMouseEvent& event);
    bool move(DragSite& site, const QMouseEvent& event);
    bool release(const QMouseEvent& event);

    void begin(DragSite& site, const Grip& grip);
    void aim(bool viewHasMoved = false);
    void tick();
    void end();
    DragSite* siteUnderPointer() const;

    Selection& selection_;
    Optimiser& optimiser_;
    PlanEditor& editor_;
    QWidget& window_;
    std::vector<std::unique_ptr<DragSite>> sites_;
    /// From the press until the pointer has gone far enough.
    std::optional<Grip> grip_;
    /// On the screen.
    QPoint pointer_;
    /// From the start of a drag until the button is let go, even after Escape.
    bool holdsMouse_ = false;
    std::unique_ptr<Journey> journey_;
    QTimer ticker_;
};

} // namespace tourwright::ui

#include "ui/tabs/field/map_navigator.h"

namespace bondline {

MapNavigator::MapNavigator(MapFigure* figure) : QObject(figure), figure_(figure) {
    figure->setFocusPolicy(Qt::StrongFocus);
    figure->installEventFilter(this);
}

bool MapNavigator::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QPointF pixel =
        event->isSinglePointEvent() ? static_cast<QSinglePointEvent*>(event)->position() : QPointF();
    switch (event->type()) {
    case QEvent::Wheel:
        if (const std::optional<QPointF> centre = figure_->positionAt(pixel)) {
            const QPointF tip(figure_->mapRect()->axis(QCPAxis::atBottom)->coordToPixel(0),
                              figure_->mapRect()->axis(QCPAxis::atLeft)->coordToPixel(0));
            zoom(QLineF(tip, pixel).length() < 8 ? QPointF() : *centre,
                 std::pow(0.75, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0));
        }
        return true;
    case QEvent::MouseButtonPress:
        dragFrom_ = pixel;
        return true;
    case QEvent::MouseButtonRelease:
        dragFrom_.reset();
        return true;
    case QEvent::MouseButtonDblClick:
        return key(Qt::Key_Home);
    case QEvent::MouseMove:
        if (dragFrom_) {
            const QPointF moved = pixel - *dragFrom_;
            dragFrom_ = pixel;
            request(window().translated(-moved.x() * window().width() / figure_->mapRect()->width(),
                                        moved.y() * window().height() / figure_->mapRect()->height()));
        }
        emit pointed(figure_->positionAt(pixel));
        return true;
    case QEvent::Leave:
        emit pointed(std::nullopt);
        return false;
    case QEvent::KeyPress:
        return key(static_cast<QKeyEvent*>(event)->key());
    default:
        return false;
    }
}

QRectF MapNavigator::window() const {
    if (requested_ && sinceRequest_.elapsed() < 500)
        return *requested_;
    const Grid& grid = figure_->map().grid;
    return {QPointF(grid.x.from, grid.y.from), QPointF(grid.x.to, grid.y.to)};
}

void MapNavigator::request(const QRectF& wanted) {
    requested_ = wanted;
    sinceRequest_.start();
    emit windowRequested(wanted);
}

void MapNavigator::zoom(QPointF centre, double factor) {
    request({centre + (window().topLeft() - centre) * factor, window().size() * factor});
}

bool MapNavigator::key(int code) {
    const std::map<int, QPointF> moves{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Down, {0, -1}}, {Qt::Key_Up, {0, 1}}};
    if (moves.contains(code)) {
        request(window().translated(moves.at(code).x() * window().width() / 10,
                                    moves.at(code).y() * window().height() / 10));
        emit pointed(window().center());
    } else if (code == Qt::Key_Plus || code == Qt::Key_Equal || code == Qt::Key_Minus) {
        zoom(window().center(), code == Qt::Key_Minus ? 1 / 0.75 : 0.75);
    } else if (code == Qt::Key_Home) {
        requested_.reset();
        emit windowRequested(std::nullopt);
    } else {
        return false;
    }
    return true;
}

} // namespace bondline

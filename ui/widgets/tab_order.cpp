#include "ui/widgets/tab_order.h"

#include <QLayout>
#include <QTabWidget>
#include <QTimer>

namespace bondline {
namespace {

QWidgetList childrenInOrder(QWidget* widget) {
    QWidgetList ordered;
    if (const auto* tabs = qobject_cast<QTabWidget*>(widget))
        ordered.append(tabs->tabBar());
    const std::function<void(const QLayout*)> addItems = [&](const QLayout* layout) {
        for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
            if (QWidget* child = layout->itemAt(i)->widget())
                ordered.append(child);
            addItems(layout->itemAt(i)->layout());
        }
    };
    addItems(widget->layout());
    for (QWidget* child : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!ordered.contains(child))
            ordered.append(child);
    return ordered;
}

void chain(QWidget* widget, QWidget*& previous) {
    if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr) {
        if (previous != nullptr)
            QWidget::setTabOrder(previous, widget);
        previous = widget;
    }
    for (QWidget* child : childrenInOrder(widget))
        if (!child->isWindow())
            chain(child, previous);
}

} // namespace

void scheduleTabOrder(QWidget* widget) {
    QTimer::singleShot(0, widget, [widget] {
        QWidget* previous = nullptr;
        chain(widget->window(), previous);
    });
}

} // namespace bondline

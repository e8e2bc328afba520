#include "ui/window/dark_colours.h"

#include <QAction>
#include <QApplication>
#include <QPalette>
#include <QSettings>

namespace bondline {
namespace {

QPalette darkPalette() {
    QPalette palette(QColor(62, 64, 68), QColor(46, 48, 51));
    palette.setColor(QPalette::Base, QColor(30, 31, 34));
    palette.setColor(QPalette::Highlight, QColor(58, 134, 200));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(120, 180, 255));
    palette.setColor(QPalette::PlaceholderText, QColor(150, 152, 156));
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, QColor(230, 231, 233));
        palette.setColor(QPalette::Disabled, role, QColor(128, 130, 134));
    }
    return palette;
}

} // namespace

QAction* darkColoursAction(QObject* parent) {
    static const QPalette desktop = QApplication::palette();
    auto* action = new QAction(QObject::tr("&Dark Colours"), parent);
    action->setObjectName("darkColours");
    action->setCheckable(true);
    QObject::connect(action, &QAction::toggled, parent, [](bool dark) {
        QApplication::setPalette(dark ? darkPalette() : desktop);
        QSettings().setValue("window/dark", dark);
    });
    action->setChecked(QSettings().value("window/dark").toBool());
    return action;
}

} // namespace bondline

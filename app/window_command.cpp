#include "app/command.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace bondline {
namespace {

ExitCode runWindow(const Arguments& arguments) {
    if (arguments.has("out"))
        throw InputError("--out", "needs a command before it, such as solve or plot");
    MainWindow window;
    if (!arguments.operand(0).isEmpty())
        window.open(arguments.operand(0));
    window.document().editCase("Apply --set", [&](Case& input) { arguments.applySettings(input); });
    window.show();
    return QApplication::exec() == 0 ? Done : Failed;
}

} // namespace

Command windowCommand() {
    return {"", {"[CASE]"}, "Open the window", {}, runWindow, true};
}

} // namespace bondline

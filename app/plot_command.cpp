#include "app/command.h"
#include "core/io/files.h"
#include "ui/plots/figure_export.h"
#include "ui/plots/line_figure.h"

namespace bondline {
namespace {

FigureSize requestedSize(const Arguments& arguments) {
    const FigureSize usual;
    return {{arguments.number("width", usual.millimetres.width()),
             arguments.number("height", usual.millimetres.height())},
            arguments.wholeNumber("dpi", FigureSize::lowestDpi, FigureSize::highestDpi, usual.dpi)};
}

ExitCode runPlot(const Arguments& arguments) {
    if (!arguments.has("out"))
        throw InputError("--out", "is missing; name a file that ends in .png, .pdf or .svg");
    const FigureFormat format = figureFormatOf(arguments.outPath());
    Study study = arguments.study();
    study.view.tab = Tab::Line;
    const SolvedStudy solved = solveStudy(study);
    printWarnings(solved.current->warnings);

    LineFigure figure;
    figure.setView(study.view);
    figure.setContent(contentOf(solved, study.data));
    writeFileAtomically(arguments.outPath(), figureFile(figure, format, requestedSize(arguments), study));
    return Done;
}

} // namespace

Command plotCommand() {
    return {"plot",
            {"CASE"},
            "Draw the window's figure into --out: .png, .pdf or .svg",
            {{"width", "Printed width; 160 by default", "MM"},
             {"height", "Printed height; 150 by default", "MM"},
             {"dpi", "Resolution of a PNG; 300 by default", "DPI"}},
            runPlot,
            true};
}

} // namespace bondline

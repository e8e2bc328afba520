#pragma once

#include <QString>

#include <string_view>
#include <vector>

namespace bondline::data {

/// A line that is not blank. A comment has lost its mark. A quoted cell can carry it over several lines of
/// the file.
struct Line {
    std::string_view text;
    std::size_t number = 0;
    bool isComment = false;
};

inline QString textOf(std::string_view utf8) {
    return QString::fromUtf8(QByteArrayView(utf8));
}

std::vector<Line> splitLines(std::string_view text);

} // namespace bondline::data

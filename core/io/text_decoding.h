#pragma once

#include <QByteArray>

#include <string>

namespace bondline {

/// "line 3", for any kind of line end.
std::string lineAt(const QByteArray& text, qsizetype offset);

/// What to do with text that is not Unicode. Its code page can only be guessed.
enum class LegacyText { Refuse, ReadAsWindows1252 };

/// Text as UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32 with or without one.
QByteArray toUtf8(const QByteArray& bytes, LegacyText legacy);

} // namespace bondline

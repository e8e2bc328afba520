#pragma once

#include <QByteArray>

namespace bondline {

/// Text as UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32 with or without one.
/// Bytes that are none of these are read as Windows-1252.
QByteArray toUtf8(const QByteArray& bytes);

} // namespace bondline

#pragma once

#include <QString>

#include <filesystem>
#include <optional>

namespace bondline {

// A file's name is bytes, which need not be UTF-8, and Qt cannot open such a file. A path keeps each stray
// byte as a lone surrogate, U+DC80 to U+DCFF.

QString textOfBytes(const QByteArray& bytes);
std::filesystem::path nativePath(const QString& path);

/// A path from the command line. To Qt, one that starts with a colon would be a resource of the program.
QString userPath(const QString& given);

bool pathExists(const QString& path);

/// Whether writing to one would replace the regular file, or the future one, that the other names.
bool namesSameFile(const QString& one, const QString& other);

/// The path itself, or the end of its chain of symbolic links. It stops at an open descriptor, such as
/// /dev/stdout's.
std::filesystem::path linkTarget(std::filesystem::path path);

/// The number of this process's open descriptor that a link's target names.
std::optional<int> descriptorOf(const std::filesystem::path& target);

} // namespace bondline

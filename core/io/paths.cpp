#include "core/io/paths.h"

#include <QRegularExpression>

#include <bit>

namespace bondline {
namespace {

constexpr char16_t escapeBase = 0xDC00;
constexpr int mostLinks = 40;

} // namespace

QString textOfBytes(const QByteArray& bytes) {
    QString text;
    for (qsizetype at = 0; at < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[at]);
        const QByteArray character = bytes.mid(at, std::max(1, std::countl_one(lead)));
        // The blank keeps a byte-order mark from being dropped.
        const QString decoded = QString::fromUtf8(' ' + character).mid(1);
        const bool isValid = (' ' + decoded).toUtf8() == ' ' + character;
        text += isValid ? decoded : QString(QChar(escapeBase + lead));
        at += isValid ? character.size() : 1;
    }
    return text;
}

std::filesystem::path nativePath(const QString& path) {
    std::string bytes;
    qsizetype start = 0;
    for (qsizetype at = 0; at < path.size(); ++at) {
        if (path[at].isLowSurrogate() && (at == 0 || !path[at - 1].isHighSurrogate())) {
            bytes += path.mid(start, at - start).toStdString() + static_cast<char>(path[at].cell());
            start = at + 1;
        }
    }
    return bytes + path.mid(start).toStdString();
}

QString userPath(const QString& given) {
    return given.startsWith(':') ? "./" + given : given;
}

bool pathExists(const QString& path) {
    std::error_code ignored;
    return std::filesystem::exists(nativePath(path), ignored);
}

bool namesSameFile(const QString& one, const QString& other) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    if (pathExists(one))
        return fs::is_regular_file(nativePath(one), ignored) &&
               fs::equivalent(nativePath(one), nativePath(other), ignored);
    const auto whole = [&](const QString& path) {
        return fs::weakly_canonical(fs::absolute(linkTarget(nativePath(path)), ignored), ignored);
    };
    return !whole(one).empty() && whole(one) == whole(other);
}

std::filesystem::path linkTarget(std::filesystem::path path) {
    std::error_code ignored;
    for (int i = 0; i < mostLinks && !descriptorOf(path) && std::filesystem::is_symlink(path, ignored); ++i)
        path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
    return path;
}

std::optional<int> descriptorOf(const std::filesystem::path& target) {
    static const QRegularExpression form(R"(^/(?:dev|proc/self|proc/thread-self)/fd/(\d{1,6})$)");
    const QRegularExpressionMatch match =
        form.match(QString::fromStdString(target.lexically_normal().string()));
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

} // namespace bondline

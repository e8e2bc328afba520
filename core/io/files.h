#pragma once

#include <QFileDevice>

#include <memory>

namespace bondline {

/// Throws InputError, naming the file, if it cannot be read or is larger than `limitMegabytes`.
QByteArray readFile(const QString& path, qint64 limitMegabytes);

/// Output that replaces its file in one step, on `commit`. Failures throw RunError and leave the old file
/// whole.
class OutputFile {
public:
    /// An empty path means standard output.
    explicit OutputFile(const QString& path);

    void write(std::string_view bytes);
    void commit();

private:
    void require(bool succeeded) const;

    QString name_;
    std::unique_ptr<QFileDevice> file_;
};

void writeFileAtomically(const QString& path, const QByteArray& bytes);

} // namespace bondline

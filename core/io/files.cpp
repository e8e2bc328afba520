#include "core/io/files.h"

#include "core/model/errors.h"

#include <QFileInfo>
#include <QSaveFile>

namespace bondline {

QByteArray readFile(const QString& path, qint64 limitMegabytes) {
    const qint64 limit = limitMegabytes << 20;
    const auto refusal = [&](const QString& reason) {
        return InputError(path.toStdString(), reason.toStdString());
    };
    if (QFileInfo(path).isDir())
        throw refusal("is a folder, not a file");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw refusal("cannot be read: " + file.errorString());

    // A pipe has no size to check in advance.
    QByteArray bytes;
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray chunk = file.read(qint64{1} << 20);
        if (file.error() != QFile::NoError)
            throw refusal("cannot be read: " + file.errorString());
        if (chunk.isEmpty())
            return bytes;
        bytes += chunk;
    }
    throw refusal(QString("is larger than the limit of %1 MB").arg(limitMegabytes));
}

OutputFile::OutputFile(const QString& path) : name_(path.isEmpty() ? "to standard output" : path) {
    if (path.isEmpty()) {
        file_ = std::make_unique<QFile>();
        require(static_cast<QFile&>(*file_).open(stdout, QIODevice::WriteOnly));
        return;
    }
    // A device or a pipe has to be written to, not replaced.
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir())
        file_ = std::make_unique<QFile>(path);
    else
        file_ = std::make_unique<QSaveFile>(path);
    require(file_->open(QIODevice::WriteOnly));
}

void OutputFile::write(std::string_view bytes) {
    const auto size = static_cast<qint64>(bytes.size());
    // The flush is explicit because committing does not report a failure to write the last buffer.
    require(file_->write(QByteArray::fromRawData(bytes.data(), bytes.size())) == size && file_->flush());
}

void OutputFile::commit() {
    if (auto* replacement = qobject_cast<QSaveFile*>(file_.get()))
        require(replacement->commit());
}

void OutputFile::require(bool succeeded) const {
    if (!succeeded)
        throw RunError(("Cannot write " + name_ + ": " + file_->errorString()).toStdString());
}

void writeFileAtomically(const QString& path, const QByteArray& bytes) {
    OutputFile file(path);
    file.write({bytes.constData(), static_cast<std::size_t>(bytes.size())});
    file.commit();
}

} // namespace bondline

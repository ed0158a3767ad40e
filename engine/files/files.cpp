#include "engine/files/files.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"
#include "engine/platform/file_system.h"
#include "engine/values/qt_bytes.h"

#include <QFile>
#include <QFileInfo>

namespace t5 {
namespace {

Failure readFailure(const QFile& file)
{
    return fail(codes::readFailed, file.fileName(),
                fill(Tr::tr("It cannot be read: %1. Check its permissions and its disk."),
                     file.errorString()));
}

} // namespace

Result<> openForReading(QFile& file)
{
    const QFileInfo info(file.fileName());
    if (!info.exists()) {
        return fail(codes::readFailed, file.fileName(),
                    Tr::tr("There is no such file. Check the name, including its letter case, or "
                           "put the file back."));
    }
    if (info.isDir()) {
        return fail(codes::readFailed, file.fileName(),
                    Tr::tr("It is a folder. Name a file instead."));
    }
    if (!file.open(QIODevice::ReadOnly))
        return readFailure(file);
    return {};
}

Result<Bytes> readFile(const QString& path, std::int64_t limit)
{
    // Opening a pipe would wait for ever.
    if (platform::isDevice(QFileInfo(path).filesystemFilePath())) {
        return fail(codes::readFailed, path,
                    Tr::tr("It is a device or a pipe. Name an ordinary file instead."));
    }
    QFile file(path);
    if (auto opened = openForReading(file); !opened)
        return Failure(opened.error());
    if (file.size() > limit) {
        return fail(codes::limitExceeded, path,
                    fill(Tr::tr("It has %1 bytes, and the limit for such a file is %2 MB. Check "
                                "that it is the right file, or make it smaller."),
                         file.size(), limit / megabyte));
    }
    const QByteArray contents = file.read(file.size());
    if (file.error() != QFile::NoError)
        return readFailure(file);
    return copyOf(contents);
}

Result<> writeFile(const QString& path, ByteView contents)
{
    FileTransaction transaction;
    transaction.write(path, contents);
    return transaction.commit();
}

Failure writeFailure(const QString& path, const QString& reason)
{
    return fail(codes::writeFailed, path,
                fill(Tr::tr("It cannot be written: %1. Nothing was changed. Check the permissions "
                            "and the free space, or choose another place."),
                     reason));
}

} // namespace t5

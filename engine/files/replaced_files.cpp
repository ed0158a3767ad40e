#include "engine/files/replaced_files.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"

#include <QDir>

namespace t5 {

QString folderForCopies(const QString& parent)
{
    QString name = "replaced";
    for (int number = 2; QDir(parent).exists(name); ++number)
        name = fill("replaced-%1", number);
    return QDir(parent).filePath(name);
}

Result<> keepCopies(FileTransaction& transaction, const QStringList& paths, const QString& folder)
{
    for (const QString& path : paths) {
        const auto contents = readFile(path, 256 * megabyte);
        if (!contents)
            return Failure(contents.error());
        transaction.write(QDir(folder).filePath(QFileInfo(path).fileName()), *contents);
    }
    return {};
}

Diagnostics aboutCopies(const QStringList& paths, const QString& folder)
{
    constexpr qsizetype mostListed = 24;
    if (paths.isEmpty())
        return {};
    QStringList names;
    for (const QString& path : paths.mid(0, mostListed))
        names << QFileInfo(path).fileName();
    if (paths.size() > mostListed)
        names << QStringLiteral("…");
    return {{codes::foreignFile, QFileInfo(paths.front()).path(),
             fill(Tr::tr("These files were there with other contents, and have been replaced: %1. "
                         "Their copies are in %2."),
                  names.join(", "), QDir::toNativeSeparators(folder))}};
}

Result<Diagnostics> commitKeepingCopies(FileTransaction& transaction, const QString& parent)
{
    const QStringList paths = transaction.filesAtStake();
    const QString folder = folderForCopies(parent);
    return keepCopies(transaction, paths, folder)
        .and_then([&] { return transaction.commit(); })
        .map([&] { return aboutCopies(paths, folder); });
}

} // namespace t5

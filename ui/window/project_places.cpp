#include "ui/window/project_places.h"

#include "engine/diagnostics/tr.h"
#include "ui/document/examples.h"
#include "ui/widgets/widgets.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace t5::ui {
namespace {

constexpr auto recentKey = "files/recent";
constexpr qsizetype mostRecent = 8;

QString documentsFolder()
{
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo::exists(documents) ? documents : QDir::homePath();
}

} // namespace

QStringList recentProjects()
{
    QStringList paths = QSettings().value(recentKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberProject(const QString& path)
{
    if (path.isEmpty() || isExample(path))
        return;
    QStringList recent = QStringList{path} + recentProjects();
    recent.removeDuplicates();
    QSettings().setValue(recentKey, recent.mid(0, mostRecent));
}

QString startFolder()
{
    const QStringList recent = recentProjects();
    return recent.isEmpty() ? documentsFolder() : QFileInfo(recent.front()).absolutePath();
}

QString writableFolder()
{
    return QFileInfo(startFolder()).isWritable() ? startFolder() : documentsFolder();
}

QString offerOwnFolder(QWidget* parent, const QString& path)
{
    const QFileInfo file(path);
    const QDir around = file.dir();
    const QString name = file.completeBaseName();
    QString inside = around.filePath(name + '/' + file.fileName());
    const bool isTaken = around.exists(name) &&
                         (!QFileInfo(around.filePath(name)).isDir() || QFileInfo::exists(inside));
    if (file.exists() || name.isEmpty() || isTaken || around.isEmpty() ||
        around.dirName().compare(name, Qt::CaseInsensitive) == 0)
        return path;
    const int answer = askWhich(
        parent, Tr::tr("Give the project a folder of its own?"),
        fill(Tr::tr("Its images and fonts are saved beside it, and %1 has other things in it."),
             QDir::toNativeSeparators(around.path())),
        {fill(Tr::tr("&Make the folder \"%1\""), asCaption(name)), Tr::tr("Save &here"),
         Tr::tr("Cancel")});
    return answer == 0 ? inside : answer == 1 ? path : QString();
}

} // namespace t5::ui

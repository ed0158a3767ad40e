#include "ui/document/examples.h"

#include "engine/design/file/project_file.h"
#include "engine/diagnostics/tr.h"

#include <QDir>

namespace t5::ui {

QStringList exampleNames()
{
    QStringList names = QDir(":/examples").entryList(QDir::Dirs);
    // Most who come here own an Ender-3 V2.
    std::ranges::stable_partition(names, [](const QString& name) { return name == "printer"; });
    return names;
}

QString examplePath(const QString& name)
{
    return fill(":/examples/%1/%1%2", name, QString(projectSuffix));
}

bool isExample(const QString& path)
{
    return path.startsWith(":/");
}

} // namespace t5::ui

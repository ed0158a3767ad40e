#include "ui/card/set_chooser.h"

#include "engine/card/set_loader.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QStandardPaths>

namespace t5::ui {
namespace {

QString downloadFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::DownloadLocation);
}

} // namespace

std::optional<DwinSet> openSet(QWidget* parent, const QString& path, const SetRules& rules)
{
    if (path.isEmpty())
        return std::nullopt;
    const QString title = Tr::tr("Reading the set");
    const auto choose = [&](const QStringList& sets) -> Result<QString> {
        QInputDialog dialog(parent);
        dialog.setWindowTitle(Tr::tr("Choose a set"));
        dialog.setLabelText(Tr::tr("It holds several sets. Which one?"));
        dialog.setOption(QInputDialog::UseListViewForComboBoxItems);
        dialog.setComboBoxItems(sets);
        dialog.resize(560, 320);
        if (sets.size() > 1 && dialog.exec() != QDialog::Accepted)
            return cancelled(path);
        return sets.size() > 1 ? dialog.textValue() : sets.front();
    };
    auto set = runWithProgress(parent, title,
                               [&](const Progress& progress) {
                                   const auto found = findSets(path, rules);
                                   return progress.isCancelled() ? cancelled(path) : found;
                               })
                   .and_then(choose)
                   .and_then([&](const QString& choice) {
                       return runWithProgress(parent, title, [=](Progress& progress) {
                           return loadSet(path, rules, choice, progress);
                       });
                   });
    if (!set && set.error().code != codes::cancelled)
        showError(parent, Tr::tr("The set cannot be read."), {set.error()});
    return set ? std::optional(std::move(*set)) : std::nullopt;
}

QString chooseArchive(QWidget* parent)
{
    return QFileDialog::getOpenFileName(
        parent, Tr::tr("Choose the download"), downloadFolder(),
        Tr::tr("Archives (*.zip *.ZIP *.7z *.rar *.tar *.tar.* *.tgz);;All files (*)"));
}

QString chooseSetFolder(QWidget* parent)
{
    return QFileDialog::getExistingDirectory(
        parent, Tr::tr("Choose a DWIN_SET, or a folder that holds one"), downloadFolder());
}

} // namespace t5::ui

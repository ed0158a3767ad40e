#include "ui/icons/icon_commands.h"

#include "engine/bundle/set_import.h"
#include "engine/support/codes.h"
#include "engine/support/file_transaction.h"
#include "engine/support/tr.h"
#include "ui/common/number_box.h"
#include "ui/common/widgets.h"
#include "ui/designer/docks/item_panel.h"
#include "ui/designer/insertion.h"

#include <QCollator>
#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>

namespace t5::ui {
namespace {

void refuseForLackOfSlots(QWidget* parent)
{
    showError(parent, Tr::tr("There are not enough slots."),
              {{codes::valueInvalid,
                {},
                Tr::tr("The last number is 255. Start at a lower one, or use another library.")}});
}

std::vector<Item> itemsOf(const QList<IconAsset>& icons)
{
    std::vector<Item> items;
    for (const IconAsset& icon : icons)
        items.push_back({Target::Icon, icon.name});
    return items;
}

void selectFirst(Draft& draft, qsizetype library, const IconNumbers& numbers)
{
    draft.selection = {
        {}, Item{Target::Icon, iconAt(draft.project, {library, *numbers.begin()})->name}};
}

/// Puts each run of files into the slots from its number on, all or none.
IconCommands::Placed putAll(const IconCommands& commands,
                            const std::vector<std::pair<int, QStringList>>& runs, Taken taken)
{
    IconCommands::Placed placed = IconNumbers();
    commands.document.edit(
        taken == Taken::Replace ? Tr::tr("Replace icons") : Tr::tr("Add icons"), [&](Draft& draft) {
            Project project = draft.project;
            if (commands.library >= project.libraries.size())
                addLibrary(project);
            for (const auto& [first, files] : runs) {
                const auto numbers = placed ? putIcons(project, commands.document.images(), files,
                                                       {commands.library, first}, taken)
                                            : std::nullopt;
                numbers ? placed->insert(numbers->begin(), numbers->end()) : placed.reset();
            }
            if (placed && !placed->empty()) {
                draft.project = project;
                selectFirst(draft, commands.library, *placed);
            }
        });
    if (!placed)
        refuseForLackOfSlots(commands.parent);
    return placed && !placed->empty() ? placed : std::nullopt;
}

} // namespace

QList<IconAsset> IconCommands::icons() const
{
    QList<IconAsset> found;
    for (const int number : selected) {
        if (const IconAsset* icon = iconAt(document.project(), {library, number}))
            found << *icon;
    }
    return found;
}

IconLibrary IconCommands::built() const
{
    const BankFile* file = document.assets()->find(
        BankFile::Kind::Library, document.project().libraries.value(library).name);
    return file != nullptr ? readIconLibrary(file->contents, {}).value_or(IconLibrary())
                           : IconLibrary();
}

IconCommands::Placed IconCommands::put(QStringList paths, int first, Taken taken) const
{
    // "frame 2" comes before "frame 10".
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::sort(paths, order);
    return putAll(*this, {{first, takeIntoStore(document, paths, Target::Icon, parent)}}, taken);
}

IconCommands::Placed IconCommands::putByNumber(const QStringList& paths) const
{
    std::vector<std::pair<int, QStringList>> runs;
    for (const QString& path : paths) {
        const auto number = leadingNumber(QFileInfo(path).fileName());
        if (!number) {
            showError(parent, Tr::tr("Nothing was added."),
                      {{codes::valueInvalid, path,
                        Tr::tr("Its name does not start with a number. Name it like 12_fan.png, or "
                               "add it to a slot of your choice.")}});
            return std::nullopt;
        }
        runs.emplace_back(*number, takeIntoStore(document, {path}, Target::Icon, parent));
    }
    return putAll(*this, runs, Taken::Replace);
}

IconCommands::Placed IconCommands::moveTo(IconSlot to) const
{
    Placed placed;
    document.edit(Tr::tr("Move icons"), [&](Draft& draft) {
        placed = moveIcons(draft.project, library, selected, to);
        if (placed)
            selectFirst(draft, to.library, *placed);
    });
    if (!placed)
        refuseForLackOfSlots(parent);
    return placed;
}

std::optional<IconSlot> IconCommands::askWhereTo() const
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Move icons"));
    auto* libraries = new QComboBox;
    libraries->addItems(namesOf(document.project().libraries));
    libraries->setCurrentIndex(static_cast<int>(library));
    auto* number = new NumberBox;
    number->setRange(0, iconSlotCount - 1);
    number->setValue(icons().front().number);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("First &number"), number);
    form->addRow(Tr::tr("&Library"), libraries);
    form->setRowVisible(libraries, libraries->count() > 1);
    form->addRow(hintLabel(Tr::tr("Icons that are in the way change places with them.")));
    addDialogButtons(&dialog);
    number->selectAll();
    return dialog.exec() == QDialog::Accepted
               ? std::optional(IconSlot{libraries->currentIndex(), number->value()})
               : std::nullopt;
}

void IconCommands::remove() const
{
    const std::vector<Item> items = itemsOf(icons());
    if (confirmRemoval(parent, Tr::tr("Remove the icons?"), document.project(), items)) {
        document.edit(Tr::tr("Remove icons"), [&](Draft& draft) {
            for (const Item& item : items)
                removeItem(draft.project, item);
        });
    }
}

Result<QStringList> IconCommands::extractTo(const QString& folder) const
{
    FileTransaction transaction;
    QStringList paths;
    for (const auto& [number, icon] : built()) {
        if (selected.contains(number))
            transaction.write(paths.emplace_back(QDir(folder).filePath(iconFileName(number))),
                              icon.jpeg);
    }
    return transaction.commit().map([&] { return paths; });
}

void IconCommands::extract() const
{
    const QString folder =
        QFileDialog::getExistingDirectory(parent, Tr::tr("Choose a folder for the icons"));
    if (folder.isEmpty())
        return;
    QStringList taken;
    for (const IconAsset& icon : icons()) {
        if (QDir(folder).exists(iconFileName(icon.number)))
            taken << iconFileName(icon.number);
    }
    if (!taken.isEmpty() && ask(parent, Tr::tr("Replace the files?"), taken.join(", "),
                                {Tr::tr("&Replace"), Tr::tr("Cancel")}) != 0)
        return;
    if (const auto written = extractTo(folder); !written)
        showError(parent, Tr::tr("Nothing was extracted."), {written.error()});
}

bool IconCommands::addLibraryFile() const
{
    const QString path =
        QFileDialog::getOpenFileName(parent, Tr::tr("Add an icon library"), {},
                                     Tr::tr("Icon libraries (*.ico *.ICO);;All files (*)"));
    if (path.isEmpty())
        return false;
    LoadedProject work{document.project(), document.images()};
    const auto added = readFile(path, 16 * megabyte).and_then([&](Bytes contents) {
        return importLibrary(work, {QFileInfo(path).fileName(), std::move(contents)}, path);
    });
    if (!added) {
        showError(parent, Tr::tr("The library cannot be added."), {added.error()});
        return false;
    }
    document.images() = work.images;
    document.edit(Tr::tr("Add library"), [&](Draft& draft) { draft.project = work.project; });
    return true;
}

void IconCommands::removeLibrary() const
{
    const LibraryAsset doomed = document.project().libraries.at(library);
    if (confirmRemoval(parent, fill(Tr::tr("Remove the library \"%1\"?"), doomed.name),
                       document.project(), itemsOf(doomed.icons)))
        document.edit(Tr::tr("Remove library"),
                      [&](Draft& draft) { draft.project.libraries.removeAt(library); });
}

} // namespace t5::ui

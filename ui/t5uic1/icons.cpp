#include "engine/design/model/references.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/import/set_import.h"
#include "ui/docks/item_panel.h"
#include "ui/document/insertion.h"
#include "ui/editors/icon_editor.h"
#include "ui/t5uic1/editors.h"
#include "ui/t5uic1/filter_preview.h"
#include "ui/t5uic1/firmware_panel.h"
#include "ui/t5uic1/theme_dialogs.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>

namespace t5::ui {
namespace {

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

/// In a theme, an icon's look is that of its other state too.
Subject themed(Subject subject, const QList<IconAsset>& icons, const Project& project,
               qsizetype library)
{
    const bool hasFile = icons.front().file != drawnFile;
    subject = subject.only({"name", "symbol", "motif", "keepColors"});
    for (PropertyRow& row : subject.rows)
        row.when(row.key == "keepColors" ? project.theme.recolors && hasFile
                                         : row.key != "motif" || !icons.front().motif.isEmpty());
    subject.set = [set = subject.set, icons, library](Draft& draft, std::string_view key,
                                                      const PropertyValue& value) {
        set(draft, key, value);
        for (const IconAsset& icon : key == "name" ? QList<IconAsset>() : icons) {
            for (const int number : withOtherState(draft.project, {library, icon.number})) {
                const Item item{Target::Icon, iconAt(draft.project, {library, number})->name};
                setItemProperty(draft.project, item, key, value);
                if (key == "symbol")
                    setItemProperty(draft.project, item, "motif", QString());
            }
        }
    };
    return subject;
}

class ProjectIcons : public ProjectEditor<IconEditor> {
public:
    ProjectIcons(Document& document, Scope scope);

private:
    [[nodiscard]] QStringList libraries() const override { return namesOf(project().libraries); }
    void addLibrary() override;
    [[nodiscard]] Icons icons() const override;
    [[nodiscard]] QString summary() const override;
    void showDetails(const Icons& chosen) override;
    Placed put(const QString& title, const Runs& runs, Taken taken) override;
    Placed moveSelected(IconSlot to) override;
    void removeSelected() override;
    void refresh() override;

    void addThemeParts();
    /// Asks whether a replacement is to keep the tile. Nothing if it takes the whole icon.
    [[nodiscard]] std::optional<Placed> putOnTile(const QString& title, const QString& file,
                                                  int number);
    void addLibraryFile();
    void removeLibrary();
    [[nodiscard]] QList<IconAsset> selectedAssets() const;
    [[nodiscard]] Subject iconsSubject(const QList<IconAsset>& icons) const;

    /// The library and the slots that the forms were made for.
    std::pair<qsizetype, IconNumbers> m_shown;
    FilterPreview* m_preview;
    PropertySection* m_iconSection;
    PropertySection* m_themeSection = nullptr;
    PropertySection* m_librarySection;
    QPushButton* m_captions = nullptr;
    QPushButton* m_dropUnused = nullptr;
    QAction* m_removeLibrary =
        makeAction(this, {Tr::tr("Remove this library"), "close"}, [this] { removeLibrary(); });
};

ProjectIcons::ProjectIcons(Document& document, Scope scope)
    : ProjectEditor(document, scope,
                    Traits{iconSlotCount, 44, true,
                           Tr::tr("Icons that are in the way change places with them.")}),
      m_preview(new FilterPreview(document))
{
    addToSide(m_preview);
    m_iconSection = addSection();
    if (!isLone())
        addThemeParts();
    m_librarySection = addSection();
    if (!isLone()) {
        addLibraryAction(makeAction(this, {Tr::tr("Add a library from an ICO file…"), "open"},
                                    [this] { addLibraryFile(); }));
        addLibraryAction(m_removeLibrary);
        addIconAction(makeAction(this, {Tr::tr("Rename"), {}, {Qt::Key_F2}},
                                 [this] { m_iconSection->form().focusField("name"); }));
    }
    connect(&document, &Document::wasReset, this, [this] { showSlots(0); });
    connect(this, &IconEditor::selectionChanged, this, [this, &document] {
        const std::vector<Item> items = itemsOf(selectedAssets());
        document.select({{}, items.empty() ? std::nullopt : std::optional(items.front())});
    });
}

void ProjectIcons::addThemeParts()
{
    static_cast<QBoxLayout*>(layout())->insertWidget(1, new FirmwarePanel(document()), 1);
    m_themeSection = addSection();
    m_captions =
        makeButton(Tr::tr("Captions…"), "text", [this] { editCaptions(document(), {}, this); });
    m_dropUnused = makeButton(Tr::tr("Drop unused icons"), "delete", [this] {
        document().edit(Tr::tr("Remove icons"), [this](Draft& draft) {
            for (const int number : unusedIcons(project(), library()))
                removeItem(draft.project,
                           {Target::Icon, iconAt(project(), {library(), number})->name});
        });
    });
    m_dropUnused->setToolTip(Tr::tr("The faint ones, which this firmware never draws"));
    addToSide(m_captions);
    addToSide(m_dropUnused);
}

void ProjectIcons::refresh()
{
    if (!isLone()) {
        const bool isTheme = FirmwareProfile::of(project()) != nullptr;
        m_themeSection->setSubject(project().panel.screenSize() == Size{272, 480}
                                       ? themeSubject(project(), document().images())
                                       : Subject());
        m_captions->setVisible(isTheme);
        m_dropUnused->setVisible(!unusedIcons(project(), library()).empty());
    }
    const std::optional<Item> item = document().selection().item;
    if (const QList<IconAsset> chosen = selectedAssets();
        item && item->target == Target::Icon && findNamed(chosen, item->name) == nullptr) {
        if (const auto slot = slotOf(project(), item->name))
            showSlots(slot->library, {slot->number});
    }
    m_removeLibrary->setEnabled(!project().libraries.isEmpty());
    IconEditor::refresh();
}

IconEditor::Icons ProjectIcons::icons() const
{
    const LibraryAsset asset = project().libraries.value(library());
    const BankFile* file = assets().find(BankFile::Kind::Library, asset.name);
    IconLibrary built = file != nullptr
                            ? readIconLibrary(file->contents, {}).value_or(IconLibrary())
                            : IconLibrary();
    const auto profile = FirmwareProfile::of(project());
    Icons all;
    for (const IconAsset& icon : asset.icons) {
        auto& packed = built[static_cast<std::uint8_t>(icon.number)];
        all[icon.number] = {icon.name, packed.size, std::move(packed.jpeg),
                            document().isBuilding() ? "timer" : "error"};
        if (const FirmwareIcon* known =
                profile ? profile->icon(project(), asset, icon.number) : nullptr;
            profile) {
            all[icon.number].isUnused = known == nullptr || !known->isUsed;
            all[icon.number].use =
                all[icon.number].isUnused ? Tr::tr("Unused by this firmware") : known->use;
        }
    }
    return all;
}

QList<IconAsset> ProjectIcons::selectedAssets() const
{
    QList<IconAsset> found;
    for (const auto& [number, icon] : selected())
        found << *iconAt(project(), {library(), number});
    return found;
}

void ProjectIcons::showDetails(const Icons& chosen)
{
    std::pair now(library(), IconNumbers());
    for (const auto& [number, icon] : chosen)
        now.second.insert(number);
    const auto before = std::exchange(m_shown, now);
    Subject subject = iconsSubject(selectedAssets());
    const Icon first = chosen.empty() ? Icon() : chosen.begin()->second;
    if (chosen.size() == 1 && !first.jpeg.empty())
        subject.title = fill(Tr::tr("Icon %1: %2, %3 bytes"), chosen.begin()->first, first.size,
                             groupedNumber(first.jpeg.size()));
    m_preview->showIcon(first.jpeg);
    m_preview->setVisible(!chosen.empty() && project().theme.firmware.isEmpty());
    m_iconSection->setSubject(subject, before != now);
    const Subject whole = project().libraries.isEmpty()
                              ? Subject()
                              : Subject::ofLibrary(Tr::tr("Library"), project(), library());
    const bool isPlain = project().theme.firmware.isEmpty() ||
                         project().libraries.value(library()).recolor != Recolor::Mode::None;
    m_librarySection->setSubject(isLone()  ? whole.without({"name", "sent", "bank", "cardName"})
                                 : isPlain ? whole
                                           : whole.only({"bank", "quality", "maxBanks"}),
                                 before.first != now.first);
}

Subject ProjectIcons::iconsSubject(const QList<IconAsset>& icons) const
{
    if (icons.isEmpty())
        return {};
    Subject subject = Subject::of(project(), {Target::Icon, icons.front().name});
    if (icons.size() > 1) {
        subject.title = fill(Tr::tr("%1 icons"), icons.size());
        for (const IconAsset& icon : icons)
            subject.narrowTo(propertiesOf(icon));
        subject.set = [icons](Draft& draft, std::string_view key, const PropertyValue& value) {
            for (int index = 0; const IconAsset& icon : icons) {
                // Several icons are named in a row: "fan 1", "fan 2".
                QStringList others = namesOf(draft.project, Target::Icon);
                others.removeOne(icon.name);
                Subject::of(draft.project, {Target::Icon, icon.name})
                    .set(draft, key,
                         key == "name"
                             ? uniqueName(fill("%1 %2", std::get<QString>(value), ++index), others)
                             : value);
            }
        };
    }
    if (!project().theme.firmware.isEmpty())
        return themed(subject, icons, project(), library());
    subject = subject.without(icons.size() > 1 ? std::set<std::string_view>{"number", "file"}
                                               : std::set<std::string_view>{"number"});
    return isLone() ? subject.without({"name", "file"}) : subject;
}

QString ProjectIcons::summary() const
{
    const LibraryAsset library = project().libraries.value(this->library());
    const BankFile* file = assets().find(BankFile::Kind::Library, library.name);
    if (file == nullptr || library.icons.isEmpty())
        return Tr::tr("Drop PNG, JPEG, BMP, SVG or GIF files on a slot. An animated GIF fills a "
                      "slot for each frame.");
    if (library.isSent)
        return fill(
            Tr::tr("Icons: %1  ·  each is sent when it is drawn, at about a second for 11 KB"),
            library.icons.size());
    const auto banks = static_cast<std::size_t>(banksFor(0, file->contents.size()).count());
    QStringList parts{fill(Tr::tr("Icons: %1"), library.icons.size()),
                      fill(Tr::tr("%1 bytes"), groupedNumber(file->contents.size())),
                      file->banks && file->banks->last < bankCount &&
                              (!isLone() || library.bank != automaticBank)
                          ? describeBanks(*file->banks)
                          : fill(Tr::tr("Banks: %1"), banks),
                      fill(Tr::tr("%1 bytes free in the last"),
                           groupedNumber(banks * bankBytes - file->contents.size()))};
    if (file->quality < library.quality)
        parts << fill(Tr::tr("quality lowered to %1 to fit"), file->quality);
    return parts.join("  ·  ");
}

IconEditor::Placed ProjectIcons::put(const QString& title, const Runs& runs, Taken taken)
{
    Runs stored = runs;
    for (auto& [first, files] : stored)
        files = takeIntoStore(document(), files, Target::Icon, this);
    if (taken == Taken::Replace && stored.size() == 1 && stored.front().second.size() == 1) {
        if (const auto onTile =
                putOnTile(title, stored.front().second.front(), stored.front().first))
            return *onTile;
    }
    Placed placed = IconNumbers();
    document().edit(title, [&](Draft& draft) {
        Project changed = draft.project;
        if (library() >= changed.libraries.size())
            t5::addLibrary(changed);
        for (const auto& [first, files] : stored) {
            const auto numbers =
                placed ? putIcons(changed, document().images(), files, {library(), first}, taken)
                       : std::nullopt;
            numbers ? placed->insert(numbers->begin(), numbers->end()) : placed.reset();
        }
        if (placed && !placed->empty()) {
            draft.project = changed;
            selectFirst(draft, library(), *placed);
        }
    });
    return placed;
}

std::optional<IconEditor::Placed> ProjectIcons::putOnTile(const QString& title, const QString& file,
                                                          int number)
{
    const IconNumbers both = withOtherState(project(), {library(), number});
    if (both.size() < 2 || iconAt(project(), {library(), number}) == nullptr)
        return std::nullopt;
    const int answer =
        askWhich(this, Tr::tr("Keep the tile?"),
                 Tr::tr("The image can go onto the tile, above the caption, both when it is "
                        "selected and when it is not."),
                 {Tr::tr("&Keep the tile"), Tr::tr("&Replace the whole icon"), Tr::tr("Cancel")});
    if (answer == 1)
        return std::nullopt;
    document().edit(title, [&](Draft& draft) {
        for (const int each : answer == 0 ? both : IconNumbers())
            setItemProperty(draft.project,
                            {Target::Icon, iconAt(project(), {library(), each})->name}, "motif",
                            file);
    });
    return IconNumbers{number};
}

IconEditor::Placed ProjectIcons::moveSelected(IconSlot to)
{
    IconNumbers numbers;
    for (const auto& [number, icon] : selected())
        numbers.insert(number);
    Placed placed;
    document().edit(Tr::tr("Move icons"), [&](Draft& draft) {
        placed = moveIcons(draft.project, library(), numbers, to);
        if (placed)
            selectFirst(draft, to.library, *placed);
    });
    return placed;
}

void ProjectIcons::removeSelected()
{
    const std::vector<Item> items = itemsOf(selectedAssets());
    if (confirmRemoval(this, Tr::tr("Remove the icons?"), project(), items)) {
        document().edit(Tr::tr("Remove icons"), [&](Draft& draft) {
            for (const Item& item : items)
                removeItem(draft.project, item);
        });
    }
}

void ProjectIcons::addLibrary()
{
    document().edit(Tr::tr("Add library"), [](Draft& draft) { t5::addLibrary(draft.project); });
    showSlots(project().libraries.size() - 1);
}

void ProjectIcons::addLibraryFile()
{
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("Add an icon library"), {},
                                     Tr::tr("Icon libraries (*.ico *.ICO);;All files (*)"));
    if (path.isEmpty())
        return;
    LoadedProject work{project(), document().images()};
    const auto added = readFile(path, 16 * megabyte).and_then([&](Bytes contents) {
        return importLibrary(work, {QFileInfo(path).fileName(), std::move(contents)}, path);
    });
    if (!added) {
        showError(this, Tr::tr("The library cannot be added."), {added.error()});
        return;
    }
    document().images() = work.images;
    document().edit(Tr::tr("Add library"), [&](Draft& draft) { draft.project = work.project; });
    showSlots(project().libraries.size() - 1);
}

void ProjectIcons::removeLibrary()
{
    const LibraryAsset doomed = project().libraries.at(library());
    if (confirmRemoval(this, fill(Tr::tr("Remove the library \"%1\"?"), doomed.name), project(),
                       itemsOf(doomed.icons)))
        document().edit(Tr::tr("Remove library"),
                        [&](Draft& draft) { draft.project.libraries.removeAt(library()); });
}

} // namespace

Editor* makeIconEditor(Document& document, Scope scope)
{
    return new ProjectIcons(document, scope);
}

} // namespace t5::ui

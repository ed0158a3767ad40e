#include "ui/icons/icon_editor.h"

#include "engine/assets/jpeg/jpeg_decoder.h"
#include "engine/project/model/references.h"
#include "engine/support/tr.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/designer/insertion.h"
#include "ui/icons/filter_preview.h"
#include "ui/icons/slot_grid.h"

#include <QComboBox>
#include <QLabel>
#include <QToolBar>
#include <QVBoxLayout>

namespace t5::ui {

IconEditor::IconEditor(Document& document, Scope scope)
    : Editor(document, scope), m_grid(new SlotGrid([this] {
          return commands()
              .extractTo(m_dragFolder ? m_dragFolder->path() : m_dragFolder.emplace().path())
              .value_or(QStringList());
      })),
      m_summary(hintLabel({})), m_preview(new FilterPreview(document))
{
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    if (!isLone())
        addLibraryControls(*bar);
    addSlotActions(*bar);
    m_summary->setAccessibleName(Tr::tr("Library size"));
    body().addWidget(bar);
    body().addWidget(m_grid, 1);
    body().addWidget(m_summary);
    addToSide(m_preview);
    m_iconSection = addSection();
    m_librarySection = addSection();
    setFocusProxy(m_grid);
    connect(&document, &Document::wasReset, this, [this] { showLibrary(0); });

    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &IconEditor::takeSelection);
    connect(m_grid, &SlotGrid::activated, this,
            [this] { chooseAndPut(commands().icons().isEmpty() ? Taken::Skip : Taken::Replace); });
    connect(m_grid, &SlotGrid::moved, this, [this](int distance) {
        if (const QList<IconAsset> icons = commands().icons(); !icons.isEmpty())
            showPlaced(commands().moveTo({m_library, icons.front().number + distance}));
    });
    connect(m_grid, &SlotGrid::filesDropped, this, [this](const QStringList& paths, int number) {
        showPlaced(commands().put(paths, number,
                                  iconAt(project(), {m_library, number}) != nullptr ? Taken::Replace
                                                                                    : Taken::Skip));
    });
}

void IconEditor::addLibraryControls(QToolBar& bar)
{
    m_libraries = new QComboBox;
    m_libraries->setAccessibleName(Tr::tr("Library"));
    m_libraries->setMinimumContentsLength(12);
    m_libraries->setPlaceholderText(Tr::tr("No library yet"));
    connect(m_libraries, &QComboBox::activated, this, &IconEditor::showLibrary);
    bar.addWidget(m_libraries);
    bar.addAction(makeAction(this, {Tr::tr("New library"), "new"}, [this] {
        document().edit(Tr::tr("Add library"), [](Draft& draft) { addLibrary(draft.project); });
        showLibrary(project().libraries.size() - 1);
    }));
    bar.addAction(makeAction(this, {Tr::tr("Add a library from an ICO file…"), "open"}, [this] {
        if (commands().addLibraryFile())
            showLibrary(project().libraries.size() - 1);
    }));
    m_removeLibrary = makeAction(this, {Tr::tr("Remove this library"), "close"},
                                 [this] { commands().removeLibrary(); });
    bar.addAction(m_removeLibrary);
    bar.addSeparator();
}

void IconEditor::addSlotActions(QToolBar& bar)
{
    const auto add = [&](const ActionSpec& spec, std::function<void()> run) {
        QAction* action = makeAction(this, spec, std::move(run));
        action->setShortcutContext(Qt::WidgetShortcut);
        m_grid->addAction(action);
        if (!spec.icon.empty())
            addWithCaption(bar, action);
        return action;
    };
    add({Tr::tr("Add…"), "add", {Qt::Key_Insert}}, [this] { chooseAndPut(Taken::Skip); });
    add({Tr::tr("Add by number…"), "grid"}, [this] {
        showPlaced(commands().putByNumber(
            chooseImageFiles(this, Tr::tr("Choose images whose names start with their numbers"))));
    })->setToolTip(Tr::tr("Each file goes to the slot that its name starts with"));
    m_iconActions = {
        add({Tr::tr("Replace…"), "reset"}, [this] { chooseAndPut(Taken::Replace); }),
        add({Tr::tr("Move to…"), "front"},
            [this] {
                if (const auto to = commands().askWhereTo()) {
                    const auto placed = commands().moveTo(*to);
                    m_library = placed ? to->library : m_library;
                    showPlaced(placed);
                }
            }),
        add({Tr::tr("Extract…"), "export"}, [this] { commands().extract(); }),
        add({Tr::tr("Remove"), "delete", {QKeySequence::Delete}}, [this] { commands().remove(); })};
    if (!isLone())
        m_iconActions << add({Tr::tr("Rename"), {}, {Qt::Key_F2}},
                             [this] { m_iconSection->form().focusField("name"); });
}

IconCommands IconEditor::commands()
{
    return {document(), this, m_library, m_grid->selectedNumbers()};
}

void IconEditor::chooseAndPut(Taken taken)
{
    const IconCommands now = commands();
    const QStringList paths = chooseImageFiles(
        this, taken == Taken::Replace ? Tr::tr("Replace icons") : Tr::tr("Add icons"));
    const int first = taken == Taken::Replace ? now.icons().front().number
                      : now.selected.empty()  ? 0
                                              : *now.selected.begin();
    showPlaced(now.put(paths, first, taken));
}

void IconEditor::showPlaced(const IconCommands::Placed& placed)
{
    if (placed)
        m_grid->selectNumbers(*placed);
}

void IconEditor::showLibrary(qsizetype index)
{
    m_library = index;
    m_grid->clearSelection();
    takeSelection();
}

void IconEditor::takeSelection()
{
    const QList<IconAsset> icons = commands().icons();
    document().select(
        {{},
         icons.isEmpty() ? std::nullopt : std::optional(Item{Target::Icon, icons.front().name})});
    requestRefresh();
}

void IconEditor::followDocumentSelection()
{
    const std::optional<Item> item = document().selection().item;
    const QList<IconAsset> selected = commands().icons();
    if (!item || item->target != Target::Icon || findNamed(selected, item->name) != nullptr)
        return;
    for (qsizetype i = 0; i < project().libraries.size(); ++i) {
        if (const IconAsset* icon = findNamed(project().libraries[i].icons, item->name)) {
            m_library = i;
            m_grid->selectNumbers({icon->number});
            return;
        }
    }
}

void IconEditor::showTiles(const IconLibrary& built)
{
    std::vector<TileList::Tile> tiles(iconSlotCount);
    for (int number = 0; TileList::Tile & tile : tiles)
        tile = {
            {}, QString::number(number++), Tr::tr("Free. Drop an image here, or double-click.")};
    for (const IconAsset& asset : project().libraries.value(m_library).icons) {
        TileList::Tile& tile = tiles.at(static_cast<std::size_t>(asset.number));
        const auto packed = built.find(static_cast<std::uint8_t>(asset.number));
        tile.isMarked = true;
        tile.toolTip = asset.name;
        if (packed != built.end()) {
            tile.image = decodeJpegToImage(packed->second.jpeg);
            tile.toolTip += '\n' + fill(Tr::tr("%1, %2 bytes"), packed->second.size,
                                        groupedNumber(packed->second.jpeg.size()));
        } else {
            tile.image = icon(document().isBuilding() ? "timer" : "error").pixmap(24).toImage();
        }
    }
    m_grid->setTiles(iconSlotCount, {44, 44}, [tiles = std::move(tiles)](int number) {
        return tiles.at(static_cast<std::size_t>(number));
    });
}

void IconEditor::refresh()
{
    const qsizetype count = project().libraries.size();
    m_library = std::clamp<qsizetype>(m_library, 0, std::max<qsizetype>(0, count - 1));
    // The grid has to have its slots before one can be selected.
    if (m_grid->model()->rowCount() == 0)
        showTiles({});
    followDocumentSelection();
    if (m_libraries != nullptr) {
        m_libraries->clear();
        m_libraries->addItems(namesOf(project().libraries));
        m_libraries->setCurrentIndex(static_cast<int>(m_library));
        m_removeLibrary->setEnabled(count > 0);
    }

    const IconCommands now = commands();
    IconLibrary built = now.built();
    showTiles(built);
    m_summary->setText(summary());
    const QList<IconAsset> icons = now.icons();
    for (QAction* action : std::as_const(m_iconActions))
        action->setEnabled(!icons.isEmpty());
    m_preview->showIcon(
        icons.isEmpty() ? ByteView() : built[static_cast<std::uint8_t>(icons.front().number)].jpeg);

    const auto [library, selected] = std::exchange(m_shown, {m_library, now.selected});
    Subject subject = iconsSubject(icons);
    if (const auto packed = built.find(static_cast<std::uint8_t>(icons.value(0).number));
        icons.size() == 1 && packed != built.end())
        subject.title = fill(Tr::tr("Icon %1: %2, %3 bytes"), packed->first, packed->second.size,
                             groupedNumber(packed->second.jpeg.size()));
    m_preview->setVisible(!icons.isEmpty());
    m_iconSection->setSubject(subject, library != m_library || selected != now.selected);
    const Subject whole =
        count > 0 ? Subject::ofLibrary(Tr::tr("Library"), project(), m_library) : Subject();
    m_librarySection->setSubject(isLone() ? whole.without({"name", "sent", "bank", "cardName"})
                                          : whole,
                                 library != m_library);
}

Subject IconEditor::iconsSubject(const QList<IconAsset>& icons) const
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
    subject = subject.without(icons.size() > 1 ? std::set<std::string_view>{"number", "file"}
                                               : std::set<std::string_view>{"number"});
    return isLone() ? subject.without({"name", "file"}) : subject;
}

QString IconEditor::summary() const
{
    const LibraryAsset library = project().libraries.value(m_library);
    const BankFile* file = assets().find(BankFile::Kind::Library, library.name);
    if (file == nullptr || library.icons.isEmpty())
        return Tr::tr("Drop PNG, JPEG, BMP, SVG or GIF files on a slot. An animated GIF fills a "
                      "slot for each frame.");
    if (library.isSent)
        return fill(
            Tr::tr("Icons: %1  ·  each is sent when it is drawn, at about a second for 11 KB"),
            library.icons.size());
    const auto banks = static_cast<std::size_t>(BankRange::of(0, file->contents.size()).count());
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

} // namespace t5::ui

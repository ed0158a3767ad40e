#include "ui/editors/icon_editor.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_names.h"
#include "engine/files/file_transaction.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "ui/appearance/icons.h"
#include "ui/document/insertion.h"
#include "ui/editors/slot_grid.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCache>
#include <QCollator>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolBar>

namespace t5::ui {

IconEditor::IconEditor(Scope scope, Traits traits)
    : Editor(scope), m_traits(std::move(traits)), m_bar(new QToolBar), m_libraries(new QComboBox),
      m_search(new QLineEdit), m_grid(new SlotGrid([this] {
          return extractTo((m_dragFolder ? *m_dragFolder : m_dragFolder.emplace()).path())
              .value_or(QStringList());
      })),
      m_summary(hintLabel({}))
{
    m_libraries->setAccessibleName(Tr::tr("Library"));
    m_libraries->setMinimumContentsLength(12);
    m_libraries->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_libraries->setPlaceholderText(Tr::tr("No library yet"));
    m_bar->setIconSize({16, 16});
    m_bar->addWidget(m_libraries)->setVisible(!isLone());
    if (!isLone()) {
        m_afterLibraryActions = m_bar->addSeparator();
        addLibraryAction(
            makeAction(this, {Tr::tr("New library"), "new"}, [this] { addLibrary(); }));
    }
    addSlotActions();
    m_summary->setAccessibleName(Tr::tr("Library size"));
    m_search->setAccessibleName(Tr::tr("Search icons"));
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, this, &IconEditor::filterTiles);
    body().addWidget(m_bar);
    body().addWidget(m_search);
    body().addWidget(m_grid, 1);
    body().addWidget(m_summary);
    setFocusProxy(m_grid);

    connect(m_libraries, &QComboBox::activated, this, [this](int index) { showSlots(index); });
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &IconEditor::selectionChanged);
    refreshes().follow(this, &IconEditor::selectionChanged);
    connect(m_grid, &SlotGrid::activated, this,
            [this] { chooseAndPut(selected().empty() ? Taken::Skip : Taken::Replace); });
    connect(m_grid, &SlotGrid::moved, this, [this](int distance) {
        if (const Icons moving = selected(); !moving.empty())
            showPlaced(m_library, moveSelected({m_library, moving.begin()->first + distance}));
    });
    connect(m_grid, &SlotGrid::filesDropped, this, [this](const QStringList& paths, int number) {
        putFrom(number, paths, icons().contains(number) ? Taken::Replace : Taken::Skip);
    });
}

void IconEditor::addLibraryAction(QAction* action)
{
    m_bar->insertAction(m_afterLibraryActions, action);
}

void IconEditor::addIconAction(QAction* action)
{
    action->setShortcutContext(Qt::WidgetShortcut);
    m_grid->addAction(action);
    if (!action->icon().isNull())
        addWithCaption(*m_bar, action);
    m_iconActions << action;
}

void IconEditor::addSlotActions()
{
    const auto add = [this](const ActionSpec& spec, std::function<void()> run) {
        addIconAction(makeAction(this, spec, std::move(run)));
    };
    add({Tr::tr("Add…"), "add", {Qt::Key_Insert}}, [this] { chooseAndPut(Taken::Skip); });
    add({Tr::tr("Add by number…"), "grid"}, [this] { putByNumber(); });
    m_iconActions.back()->setToolTip(
        Tr::tr("Each file goes to the slot that its name starts with"));
    // Those two work on free slots too.
    m_iconActions.clear();
    add({Tr::tr("Replace…"), "reset"}, [this] { chooseAndPut(Taken::Replace); });
    add({Tr::tr("Move to…"), "front"}, [this] { askWhereTo(); });
    add({Tr::tr("Extract…"), "export"}, [this] { extract(); });
    add({Tr::tr("Remove"), "delete", {QKeySequence::Delete}}, [this] { removeSelected(); });
}

IconEditor::Icons IconEditor::selected() const
{
    Icons chosen = icons();
    std::erase_if(chosen, [numbers = m_grid->selectedNumbers()](const auto& entry) {
        return !numbers.contains(entry.first);
    });
    return chosen;
}

void IconEditor::showSlots(qsizetype library, const IconNumbers& numbers)
{
    m_library = library;
    // The grid has to have a slot before that can be selected.
    showTiles();
    if (!numbers.empty() && m_grid->isRowHidden(*numbers.begin()))
        m_search->clear();
    m_grid->selectNumbers(numbers);
    Q_EMIT selectionChanged();
}

void IconEditor::showPlaced(qsizetype library, const Placed& placed)
{
    if (!placed)
        showError(
            this, Tr::tr("There are not enough slots."),
            {{codes::valueInvalid,
              {},
              fill(Tr::tr("The last number is %1. Start at a lower one, or use another library."),
                   m_traits.slotCount - 1)}});
    else if (!placed->empty())
        showSlots(library, *placed);
}

void IconEditor::showTiles()
{
    auto now = std::make_shared<const Icons>(icons());
    if (m_tiles && *m_tiles == *now)
        return;
    m_tiles = now;
    constexpr int page = 256;
    constexpr int spare = 64;
    const int side = m_traits.tileSide;
    const bool hasUses =
        std::ranges::any_of(*now, [](const auto& entry) { return !entry.second.use.isEmpty(); });
    m_grid->setTiles(
        std::min(m_traits.slotCount,
                 (((now->empty() ? 0 : now->rbegin()->first) + spare) / page + 1) * page),
        {hasUses ? 2 * side + 12 : side, side},
        [now, side,
         cache = std::make_shared<QCache<int, QImage>>(2048)](int number) -> TileList::Tile {
            const auto found = now->find(number);
            if (found == now->end())
                return {{},
                        QString::number(number),
                        Tr::tr("Free. Drop an image here, or double-click.")};
            const Icon& shown = found->second;
            if (shown.jpeg.empty())
                return {icon(shown.sign).pixmap(24).toImage(), QString::number(number), shown.name,
                        true};
            if (!cache->contains(number)) {
                const QImage whole = decodeJpegToImage(shown.jpeg);
                cache->insert(number, new QImage(whole.scaled(
                                          whole.size().boundedTo({4 * side, 4 * side}),
                                          Qt::KeepAspectRatio, Qt::SmoothTransformation)));
            }
            const QString facts =
                fill(Tr::tr("%1, %2 bytes"), shown.size, groupedNumber(shown.jpeg.size()));
            return {*cache->object(number),
                    shown.use.isEmpty() ? QString::number(number)
                                        : fill("%1 %2", number, shown.name),
                    (shown.name + '\n' + facts + '\n' + shown.use).trimmed(), shown.use.isEmpty(),
                    shown.isUnused};
        });
    filterTiles();
}

void IconEditor::filterTiles()
{
    const QString words = m_search->text().trimmed();
    m_search->setHidden(words.isEmpty() && std::ranges::all_of(*m_tiles, [](const auto& entry) {
                            return entry.second.name.isEmpty();
                        }));
    for (int number = 0; number < m_grid->model()->rowCount(); ++number) {
        const auto found = m_tiles->find(number);
        m_grid->setRowHidden(number,
                             !words.isEmpty() &&
                                 (found == m_tiles->end() ||
                                  !fill("%1 %2 %3", number, found->second.name, found->second.use)
                                       .contains(words, Qt::CaseInsensitive)));
    }
}

void IconEditor::refresh()
{
    const QStringList names = libraries();
    m_library = std::clamp<qsizetype>(m_library, 0, std::max<qsizetype>(0, names.size() - 1));
    m_libraries->clear();
    m_libraries->addItems(names);
    m_libraries->setCurrentIndex(static_cast<int>(m_library));
    showTiles();
    m_summary->setText(summary());
    const Icons chosen = selected();
    for (QAction* action : std::as_const(m_iconActions))
        action->setEnabled(!chosen.empty());
    showDetails(chosen);
}

void IconEditor::chooseAndPut(Taken taken)
{
    const IconNumbers numbers = m_grid->selectedNumbers();
    const int first = taken == Taken::Replace ? selected().begin()->first
                      : numbers.empty()       ? 0
                                              : *numbers.begin();
    putFrom(first,
            chooseImageFiles(this, taken == Taken::Replace ? Tr::tr("Replace icons")
                                                           : Tr::tr("Add icons")),
            taken);
}

void IconEditor::putFrom(int first, QStringList paths, Taken taken)
{
    if (paths.isEmpty())
        return;
    // "frame 2" comes before "frame 10".
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::sort(paths, order);
    const Placed placed =
        put(taken == Taken::Replace ? Tr::tr("Replace icons") : Tr::tr("Add icons"),
            {{first, paths}}, taken);
    showPlaced(m_library, placed);
}

void IconEditor::putByNumber()
{
    Runs runs;
    for (const QString& path :
         chooseImageFiles(this, Tr::tr("Choose images whose names start with their numbers"))) {
        const auto number = leadingNumber(QFileInfo(path).fileName(), pastEveryIcon);
        if (!number) {
            showError(this, Tr::tr("Nothing was added."),
                      {{codes::valueInvalid, path,
                        Tr::tr("Its name does not start with a number. Name it like 12_fan.png, or "
                               "add it to a slot of your choice.")}});
            return;
        }
        runs.push_back({*number, {path}});
    }
    const Placed placed =
        runs.empty() ? IconNumbers() : put(Tr::tr("Replace icons"), runs, Taken::Replace);
    showPlaced(m_library, placed);
}

void IconEditor::askWhereTo()
{
    QDialog dialog(this);
    dialog.setWindowTitle(Tr::tr("Move icons"));
    auto* target = new QComboBox;
    target->addItems(libraries());
    target->setCurrentIndex(static_cast<int>(m_library));
    auto* number = new NumberBox;
    number->setRange(0, m_traits.slotCount - 1);
    number->setValue(selected().begin()->first);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("First &number"), number);
    form->addRow(Tr::tr("&Library"), target);
    form->setRowVisible(target, m_traits.movesBetweenLibraries && target->count() > 1);
    form->addRow(hintLabel(m_traits.moveHint));
    addDialogButtons(&dialog);
    number->selectAll();
    if (dialog.exec() == QDialog::Accepted)
        showPlaced(target->currentIndex(), moveSelected({target->currentIndex(), number->value()}));
}

Result<QStringList> IconEditor::extractTo(const QDir& folder) const
{
    FileTransaction transaction;
    QStringList paths;
    for (const auto& [number, chosen] : selected()) {
        if (!chosen.jpeg.empty())
            transaction.write(paths.emplace_back(folder.filePath(iconFileName(number))),
                              chosen.jpeg);
    }
    return transaction.commit().map([&] { return paths; });
}

void IconEditor::extract()
{
    const QString folder =
        QFileDialog::getExistingDirectory(this, Tr::tr("Choose a folder for the icons"));
    if (folder.isEmpty())
        return;
    QStringList taken;
    for (const auto& [number, chosen] : selected()) {
        if (QDir(folder).exists(iconFileName(number)))
            taken << iconFileName(number);
    }
    if (!taken.isEmpty() && ask(this, Tr::tr("Replace the files?"), taken.join(", "),
                                {Tr::tr("&Replace"), Tr::tr("Cancel")}) != 0)
        return;
    if (const auto written = extractTo(folder); !written)
        showError(this, Tr::tr("Nothing was extracted."), {written.error()});
}

} // namespace t5::ui

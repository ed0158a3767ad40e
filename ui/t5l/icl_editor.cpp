#include "ui/t5l/icl_editor.h"

#include "engine/assets/jpeg/jpeg_decoder.h"
#include "engine/assets/source_image.h"
#include "engine/support/codes.h"
#include "engine/support/files.h"
#include "engine/support/qt_images.h"
#include "engine/support/tr.h"
#include "engine/t5l/set/file_kinds.h"
#include "ui/card/editor.h"
#include "ui/common/background.h"
#include "ui/common/image_view.h"
#include "ui/common/number_box.h"
#include "ui/common/widgets.h"
#include "ui/designer/insertion.h"
#include "ui/icons/slot_grid.h"
#include "ui/t5l/set_document.h"

#include <QBoxLayout>
#include <QCache>
#include <QCollator>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QSplitter>
#include <QTemporaryDir>
#include <QToolBar>

namespace t5::ui {

IclEditor::IclEditor(SetDocument& document, bool isLone)
    : m_document(document), m_files(new QComboBox),
      m_grid(new SlotGrid([this, folder = std::make_shared<std::optional<QTemporaryDir>>()] {
          const QDir target((*folder ? **folder : folder->emplace()).path());
          QStringList paths;
          for (const auto& [id, image] : selected())
              paths << target.filePath(t5l::imageFileName(id));
          return t5l::unpackIcl(selected(), target.path()) ? paths : QStringList();
      })),
      m_preview(new ImageView), m_summary(hintLabel({}))
{
    m_preview->letFitShrink();
    m_files->setAccessibleName(Tr::tr("Library"));
    m_files->setPlaceholderText(Tr::tr("No library yet"));
    m_files->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_summary->setAccessibleName(Tr::tr("Library size"));
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->addWidget(m_files)->setVisible(!isLone);
    if (!isLone) {
        bar->addAction(makeAction(this, {Tr::tr("New library"), "new"}, [this] { addFile(); }));
        bar->addSeparator();
    }
    addActions(*bar);

    auto* sides = new QSplitter;
    sides->addWidget(m_grid);
    sides->addWidget(m_preview);
    sides->setSizes({760, 520});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(bar);
    layout->addWidget(sides, 1);
    layout->addWidget(m_summary);
    setFocusProxy(m_grid);

    connect(&document, &SetDocument::changed, this, &IclEditor::refresh);
    connect(m_files, &QComboBox::activated, this, [this] {
        m_grid->clearSelection();
        refresh();
    });
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &IclEditor::showSelection);
    connect(m_grid, &SlotGrid::activated, this,
            [this] { (selected().empty() ? m_fileActions : m_imageActions).front()->trigger(); });
    connect(m_grid, &SlotGrid::moved, this, &IclEditor::moveBy);
    connect(m_grid, &SlotGrid::filesDropped, this, [this](const QStringList& paths, int id) {
        put(paths, id, m_document.card()->find(slot(), id) != nullptr);
    });
    refresh();
}

void IclEditor::addActions(QToolBar& bar)
{
    const auto add = [&](const ActionSpec& spec, std::function<void()> run) {
        QAction* action = makeAction(this, spec, std::move(run));
        action->setShortcutContext(Qt::WidgetShortcut);
        m_grid->addAction(action);
        addWithCaption(bar, action);
        return action;
    };
    m_fileActions = {add({Tr::tr("Add…"), "add", {Qt::Key_Insert}}, [this] {
        put(chooseImageFiles(this, Tr::tr("Add icons")), std::max(0, m_grid->currentIndex().row()),
            false);
    })};
    m_imageActions = {
        add({Tr::tr("Replace…"), "reset"},
            [this] {
                put(chooseImageFiles(this, Tr::tr("Replace icons")), selected().begin()->first,
                    true);
            }),
        add({Tr::tr("Move to…"), "front"}, [this] { askWhereTo(); }),
        add({Tr::tr("Extract…"), "export"}, [this] { extract(); }),
        add({Tr::tr("Remove"), "delete", {QKeySequence::Delete}}, [this] { remove(); })};
}

int IclEditor::slot() const
{
    return leadingNumber(m_files->currentText()).value_or(-1);
}

t5l::Icl IclEditor::images() const
{
    const auto& libraries = m_document.card()->libraries;
    return libraries.contains(slot()) ? libraries.at(slot()) : t5l::Icl();
}

t5l::Icl IclEditor::selected() const
{
    t5l::Icl chosen;
    for (const int id : m_grid->selectedNumbers()) {
        if (const t5l::IclImage* image = m_document.card()->find(slot(), id))
            chosen[id] = *image;
    }
    return chosen;
}

void IclEditor::refresh()
{
    constexpr int tileSide = 64;
    constexpr int spareSlots = 64;
    const QString current = m_files->currentText();
    m_files->clear();
    for (const SetFile& file : m_document.set().files) {
        if (t5l::kindOf(file.name) == t5l::FileKind::Images)
            m_files->addItem(file.name);
    }
    m_files->setCurrentIndex(std::max(0, m_files->findText(current)));
    m_fileActions.front()->setEnabled(slot() >= 0);

    const t5l::Icl all = images();
    const int count =
        slot() < 0
            ? 0
            : std::min(t5l::highestImageId + 1,
                       ((all.empty() ? 0 : all.rbegin()->first) / spareSlots + 2) * spareSlots);
    m_grid->setTiles(
        count, {tileSide, tileSide},
        [card = m_document.card(), file = slot(),
         cache = std::make_shared<QCache<int, QImage>>(2048)](int id) -> TileList::Tile {
            const t5l::IclImage* image = card->find(file, id);
            if (image == nullptr)
                return {
                    {}, QString::number(id), Tr::tr("Free. Drop an image here, or double-click.")};
            if (!cache->contains(id)) {
                const QImage decoded = decodeJpegToImage(image->jpeg);
                cache->insert(id, new QImage(decoded.scaled(
                                      decoded.size().boundedTo({2 * tileSide, 2 * tileSide}),
                                      Qt::KeepAspectRatio, Qt::SmoothTransformation)));
            }
            return {*cache->object(id), QString::number(id),
                    fill(Tr::tr("%1, %2 bytes"), image->size, groupedNumber(image->jpeg.size())),
                    true};
        });

    const auto file =
        std::ranges::find(m_document.set().files, m_files->currentText(), &SetFile::name);
    const auto range = file != m_document.set().files.end()
                           ? t5l::slotsOf(file->name, file->contents.size())
                           : std::nullopt;
    m_summary->setText(!range
                           ? QString()
                           : fill(Tr::tr("Images: %1  ·  %2 bytes  ·  slots %3 to %4"), all.size(),
                                  groupedNumber(file->contents.size()), range->first, range->last) +
                                 (slot() == m_document.card()->config.backgroundSlot()
                                      ? "  ·  " + Tr::tr("these are the pages' backgrounds")
                                      : QString()));
    showSelection();
}

void IclEditor::showSelection()
{
    const t5l::Icl chosen = selected();
    for (QAction* action : std::as_const(m_imageActions))
        action->setEnabled(!chosen.empty());
    m_preview->setImage(chosen.empty() ? QImage() : decodeJpegToImage(chosen.begin()->second.jpeg));
}

void IclEditor::store(const QString& title, const t5l::Icl& changed, const std::set<int>& toSelect)
{
    m_document.put(title, m_files->currentText(), t5l::writeIcl(changed));
    m_grid->selectNumbers(toSelect);
}

void IclEditor::addFile()
{
    int free = t5l::slotCount - 1;
    const auto isTaken = [this](int wanted) {
        return std::ranges::any_of(m_document.set().files, [wanted](const SetFile& file) {
            return t5l::slotsOf(file.name, file.contents.size())
                .value_or(BankRange{-1, -1})
                .overlaps({wanted, wanted});
        });
    };
    while (free > 0 && isTaken(free))
        --free;
    const auto chosen =
        askForNumber(this, Tr::tr("New library"), Tr::tr("Its slot:"), free, {0, 255});
    if (!chosen)
        return;
    if (const int wanted = *chosen; isTaken(wanted)) {
        inform(this, Tr::tr("That slot is taken."),
               Tr::tr("Choose one that no file of the set reaches."));
    } else {
        m_document.put(Tr::tr("Add library"), fill("%1.icl", wanted), t5l::writeIcl({}));
        m_files->setCurrentText(fill("%1.icl", wanted));
        refresh();
    }
}

/// A background gets the size of the others.
Result<t5l::IclImage> IclEditor::read(const QString& path) const
{
    const t5l::Card& card = *m_document.card();
    return readSourceFile(path).and_then([&](const Bytes& source) {
        const Size screen = card.screenSize();
        if (slot() != card.config.backgroundSlot() || card.libraries.at(slot()).empty() ||
            sourceImageSize(source, path) == screen)
            return t5l::toIclImage(source, path);
        return decodeSourceImage(source, path, screen).and_then([&](const QImage& image) {
            return t5l::toIclImage(toPng(fitted(image, screen, Fit::Cover)), path);
        });
    });
}

void IclEditor::put(QStringList paths, int first, bool replaces)
{
    // "frame 2" comes before "frame 10".
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::sort(paths, order);
    t5l::Icl changed = images();
    std::set<int> placed;
    for (const QString& path : std::as_const(paths)) {
        while (!replaces && changed.contains(first))
            ++first;
        auto image =
            first <= t5l::highestImageId
                ? read(path)
                : fail(codes::limitExceeded, path,
                       Tr::tr("Another image has its number, or that is past 65535. Rename it."));
        if (!image) {
            showError(this, Tr::tr("Nothing was added."), {image.error()});
            return;
        }
        changed[first] = std::move(*image);
        placed.insert(first++);
    }
    if (!placed.empty())
        store(replaces ? Tr::tr("Replace icons") : Tr::tr("Add icons"), changed, placed);
}

/// Images that are in the way take the places that come free.
void IclEditor::moveBy(int distance)
{
    const t5l::Icl moving = selected();
    if (moving.empty() || distance == 0 || moving.begin()->first + distance < 0 ||
        moving.rbegin()->first + distance > t5l::highestImageId)
        return;
    t5l::Icl changed = images();
    std::erase_if(changed, [&](const auto& entry) { return moving.contains(entry.first); });
    std::vector<t5l::IclImage> displaced;
    std::set<int> placed;
    for (const auto& [id, image] : moving) {
        if (changed.contains(id + distance))
            displaced.push_back(changed[id + distance]);
        changed[id + distance] = image;
        placed.insert(id + distance);
    }
    for (auto next = displaced.begin(); const auto& [id, image] : moving) {
        if (next != displaced.end() && !changed.contains(id))
            changed[id] = *next++;
    }
    store(Tr::tr("Move icons"), changed, placed);
}

void IclEditor::askWhereTo()
{
    const t5l::Icl moving = selected();
    const int first = moving.begin()->first;
    if (const auto wanted =
            askForNumber(this, Tr::tr("Move icons"),
                         Tr::tr("Controls keep the old numbers. New number of the first:"), first,
                         {0, t5l::highestImageId - (moving.rbegin()->first - first)}))
        moveBy(*wanted - first);
}

void IclEditor::extract()
{
    const QString folder =
        QFileDialog::getExistingDirectory(this, Tr::tr("Choose a folder for the images"));
    if (folder.isEmpty())
        return;
    const t5l::Icl chosen = selected();
    if (std::ranges::any_of(chosen,
                            [&](const auto& entry) {
                                return QDir(folder).exists(t5l::imageFileName(entry.first));
                            }) &&
        ask(this, Tr::tr("Replace the files of the same names?"), QDir::toNativeSeparators(folder),
            {Tr::tr("&Replace"), Tr::tr("Cancel")}) != 0)
        return;
    if (const auto written = t5l::unpackIcl(chosen, folder); !written)
        showError(this, Tr::tr("Nothing was extracted."), {written.error()});
}

void IclEditor::remove()
{
    t5l::Icl changed = images();
    for (const int id : m_grid->selectedNumbers())
        changed.erase(id);
    store(Tr::tr("Remove icons"), changed, m_grid->selectedNumbers());
}

} // namespace t5::ui

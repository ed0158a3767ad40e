#include "ui/t5uic1/font_editor.h"

#include "engine/design/edit/font_edits.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/font_sheets.h"
#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"
#include "engine/t5uic1/formats/set_files.h"
#include "ui/document/build_status.h"
#include "ui/properties/pixel_editor.h"
#include "ui/t5uic1/font_sample.h"
#include "ui/t5uic1/glyph_names.h"
#include "ui/widgets/tile_list.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolBar>

namespace t5::ui {
namespace {

QImage imageOf(const Bitmap& glyph)
{
    Surface pixels(glyph.size());
    raster::stamp(pixels, pixels.bounds(), glyph.view(), 0, white, black);
    return toQImage(pixels);
}

QString titleOf(GlyphTable table)
{
    if (table == GlyphTable::Wide)
        return Tr::tr("GB2312, 16x16");
    return isTextSize(table) ? keyOf(table) : fill(Tr::tr("Big digits, %1"), keyOf(table));
}

QString titleOf(GlyphId id, const GlyphSlots& glyphSlots)
{
    if (id == Font::underQrTables)
        return Tr::tr("7F holds the QR tables, and cannot be edited");
    return QString(codeOf(id) + "  " + characterOf(id, glyphSlots)).trimmed();
}

} // namespace

FontEditor::FontEditor(Document& document, Scope scope)
    : ProjectEditor(document, scope), m_glyphArea(new QWidget), m_grid(new TileList),
      m_pixels(new PixelEditor), m_glyphTitle(headingLabel({})), m_sample(new FontSample)
{
    m_grid->setAccessibleName(Tr::tr("Glyphs"));
    m_pixels->setAccessibleName(Tr::tr("Glyph pixels"));
    m_pixels->setMinimumWidth(240);
    m_glyphTitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* grid = new QGridLayout(m_glyphArea);
    grid->setContentsMargins({});
    grid->addWidget(makeToolBar(), 0, 0, 1, 2);
    grid->addWidget(m_grid, 1, 0, 2, 1);
    grid->addWidget(m_glyphTitle, 1, 1);
    grid->addWidget(m_pixels, 2, 1);
    grid->addWidget(m_sample, 3, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);
    body().addWidget(m_glyphArea);
    addSettings();
    setFocusProxy(m_grid);

    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty())
                    showGlyph({m_current.table, selected.front().top()});
            });
    connect(m_pixels, &PixelEditor::stroked, this, [this] {
        change(Tr::tr("Edit glyph"), {{m_current, m_pixels->bitmap()}});
    });
    connect(m_sample, &FontSample::inclusionRequested, this, [this](const QString& characters) {
        this->document().edit(Tr::tr("Include characters"),
                              [&](Draft& draft) { draft.project.font.characters += characters; });
    });
}

QToolBar* FontEditor::makeToolBar()
{
    m_tables = new QComboBox;
    m_tables->setAccessibleName(Tr::tr("Size"));
    m_tables->setMinimumContentsLength(14);
    m_tables->setMaxVisibleItems(glyphTableCount);
    connect(m_tables, &QComboBox::activated, this, [this] {
        const auto table = static_cast<GlyphTable>(m_tables->currentData().toInt());
        showGlyph({table, isTextSize(table) && isTextSize(m_current.table) ? m_current.index : 0});
    });
    auto* find = new QLineEdit;
    find->setAccessibleName(Tr::tr("Find a character"));
    find->setPlaceholderText(find->accessibleName());
    find->setMaximumWidth(20 * letterWidth(*this));
    connect(find, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (const auto id =
                findGlyph(text.right(!text.isEmpty() && text.back().isSurrogate() ? 2 : 1),
                          m_current.table, assets().catalog.glyphSlots))
            showGlyph(*id);
    });
    m_revert = makeAction(this, {Tr::tr("Revert glyph"), "reset"}, [this] {
        change(Tr::tr("Revert glyph"), {{m_current, assets().font.unedited->glyph(m_current)}});
    });

    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->layout()->setSpacing(4);
    bar->addWidget(m_tables);
    bar->addWidget(find);
    addWithCaption(
        *bar, makeAction(this, {Tr::tr("Export sheets…"), "export"}, [this] { exportSheets(); }));
    addWithCaption(
        *bar, makeAction(this, {Tr::tr("Import sheets…"), "import"}, [this] { importSheets(); }));
    bar->addSeparator();
    addWithCaption(*bar, makeAction(this, {Tr::tr("Clear glyph"), "delete"}, [this] {
        change(Tr::tr("Clear glyph"), {{m_current, Bitmap(shapeOf(m_current.table).cell)}});
    }));
    addWithCaption(*bar, m_revert);
    return bar;
}

void FontEditor::addSettings()
{
    m_effect = hintLabel({});
    m_effect->setAccessibleName(Tr::tr("Effect on the panel"));
    m_slotSummary = hintLabel({});
    m_slotSummary->setAccessibleName(Tr::tr("Slots"));
    m_reassign = makeButton(Tr::tr("Assign the slots afresh"), "reset", [this] {
        document().edit(Tr::tr("Assign slots"),
                        [](Draft& draft) { draft.project.font.savedSlots.clear(); });
    });
    m_reassign->setToolTip(Tr::tr("Frees the slots of characters that are no longer used. Others "
                                  "may move, so the panel needs the new card."));
    m_sections[0] = addSection();
    addToSide(m_effect);
    m_sections[1] = addSection();
    addToSide(m_slotSummary);
    addToSide(m_reassign);
    m_sections[2] = addSection();
    m_sections[3] = addSection();
}

void FontEditor::refresh()
{
    refreshSettings();
    refreshGlyphs();
}

void FontEditor::refreshSettings()
{
    m_sections[0]->setSubject(
        isLone() ? Subject()
                 : Subject::of(Tr::tr("On the card"), project(), std::mem_fn(&Project::panel))
                       .only({"font"}));
    m_effect->setText(
        isShipped() ? Tr::tr("Loading this font replaces the panel's factory font, for any "
                             "firmware. Keep the original 0T5UIC1.HZK to go back to.")
                    : Tr::tr("The panel keeps the font that it has, which has ASCII and GB2312 "
                             "only. The built-in font stands in for it here. Replace it to get "
                             "accents, symbols, other typefaces and glyphs of your own."));
    const std::array subjects{
        Subject::of(Tr::tr("Font"), project(), std::mem_fn(&Project::font)),
        Subject::of(Tr::tr("Typeface for letters and digits"), project(),
                    [](Project& whole) -> TypefaceAsset& { return whole.font.typeface; }),
        Subject::of(Tr::tr("Typeface for Chinese and other wide scripts"), project(),
                    [](Project& whole) -> TypefaceAsset& { return whole.font.wideTypeface; })};
    for (std::size_t i = 0; i < subjects.size(); ++i)
        m_sections.at(i + 1)->setSubject(isShipped() ? subjects.at(i) : Subject());
    m_slotSummary->setText(slotSummary());
    m_slotSummary->setVisible(isShipped());
    m_reassign->setVisible(isShipped() && !project().font.savedSlots.isEmpty());
    m_glyphArea->setEnabled(isShipped());
}

QString FontEditor::slotSummary() const
{
    constexpr qsizetype mostListed = 40;
    QStringList narrow;
    QStringList wide;
    for (const auto [character, slot] : assets().catalog.glyphSlots.asKeyValueRange())
        (slot.isWide() ? wide : narrow) << QString::fromUcs4(&character, 1);
    if (narrow.isEmpty() && wide.isEmpty())
        return isLone()
                   ? Tr::tr("Characters to include get the free control codes, and are marked in "
                            "the grid.")
                   : Tr::tr("Accents, symbols and other scripts in the project's texts get slots "
                            "by themselves. Include those that only the firmware will send.");
    QString text = fill(Tr::tr("%1 of %2 half-width slots: %3"), narrow.size(), narrowSlotCount,
                        narrow.join(' '));
    if (!wide.isEmpty())
        text +=
            '\n' + fill(Tr::tr("In full-width slots (%1): %2"), wide.size(),
                        wide.mid(0, mostListed).join(' ') + (wide.size() > mostListed ? " …" : ""));
    return text;
}

void FontEditor::refreshGlyphs()
{
    const AssetCatalog& catalog = assets().catalog;
    const BigDigits digits = isShipped() ? project().font.digits : BigDigits::None;
    if (!hasTable(digits, m_current.table))
        m_current = {tableOf(FontSize::W10), '0'};
    m_tables->clear();
    for (int index = 0; index < glyphTableCount; ++index) {
        if (const auto table = static_cast<GlyphTable>(index); hasTable(digits, table))
            m_tables->addItem(titleOf(table), index);
    }
    m_tables->setCurrentIndex(m_tables->findData(static_cast<int>(m_current.table)));

    const TableShape shape = shapeOf(m_current.table);
    m_grid->setTiles(shape.count, toQSize(shape.cell) * (shape.cell.height <= 20 ? 2 : 1),
                     [built = document().assets(), table = m_current.table](int index) {
                         const GlyphId id{table, index};
                         const GlyphSlots& glyphSlots = built->catalog.glyphSlots;
                         const Bitmap glyph = built->catalog.font->glyph(id);
                         return TileList::Tile{imageOf(glyph), codeOf(id), titleOf(id, glyphSlots),
                                               characterAt(id, glyphSlots) ||
                                                   glyph != built->font.unedited->glyph(id)};
                     });
    m_grid->setCurrentIndex(m_grid->model()->index(m_current.index, 0));

    const Bitmap glyph = catalog.font->glyph(m_current);
    // While the last stroke is still being built, the editor's own pixels are the newer ones.
    if (!document().isBuilding() || m_pixels->bitmap().size() != glyph.size())
        m_pixels->setBitmap(glyph);
    m_pixels->setEnabled(m_current != Font::underQrTables);
    m_glyphTitle->setText(titleOf(m_current, catalog.glyphSlots));
    m_revert->setEnabled(glyph != assets().font.unedited->glyph(m_current));
    m_sample->showFont(catalog, m_current.table);
}

void FontEditor::showGlyph(GlyphId id)
{
    if (std::exchange(m_current, id) != id) {
        m_pixels->setBitmap(assets().catalog.font->glyph(id));
        refreshes().request();
    }
}

void FontEditor::change(const QString& title, const std::map<GlyphId, Bitmap>& glyphs)
{
    document().edit(title, [&, built = document().assets()](Draft& draft) {
        editGlyphs(draft.project.font, *built, glyphs);
    });
}

void FontEditor::exportSheets()
{
    const QString folder = awaitAssets(document(), this)
                               ? QFileDialog::getExistingDirectory(
                                     this, Tr::tr("Choose a folder for the sheets"), m_sheetFolder)
                               : QString();
    if (folder.isEmpty())
        return;
    m_sheetFolder = folder;
    if (std::ranges::any_of(QDir(folder).entryList(QDir::Files),
                            [](const QString& name) { return tableOfSheet(name).has_value(); }) &&
        ask(this, Tr::tr("Replace the sheets that are there?"), QDir::toNativeSeparators(folder),
            {Tr::tr("&Replace"), Tr::tr("Cancel")}) != 0)
        return;
    if (const auto written =
            unpackFont(assets().catalog.font->bytes(), fontFileName, folder, project().font.digits);
        !written)
        showError(this, Tr::tr("No sheet was exported."), {written.error()});
}

void FontEditor::importSheets()
{
    const QStringList paths = QFileDialog::getOpenFileNames(
        this, Tr::tr("Choose sheets"), m_sheetFolder, Tr::tr("Sheets (*.png *.PNG)"));
    if (paths.isEmpty() || !awaitAssets(document(), this))
        return;
    if (const auto changes = changesInSheets(paths, assets(), project().font.digits); !changes) {
        showError(this, Tr::tr("No sheet was imported."), {changes.error()});
    } else if (changes->empty()) {
        inform(this, Tr::tr("Nothing was changed."),
               Tr::tr("The sheets have the same glyphs as the font."));
    } else {
        change(Tr::tr("Import sheets"), *changes);
        showGlyph(changes->begin()->first);
    }
}

} // namespace t5::ui

#pragma once

#include "ui/editors/editor.h"

class QComboBox;
class QToolBar;

namespace t5::ui {

class FontSample;
class PixelEditor;
class TileList;

/// The font: where its glyphs come from, each size as a grid, one glyph's pixels, and a sample.
class FontEditor : public ProjectEditor<> {
public:
    FontEditor(Document& document, Scope scope);

private:
    [[nodiscard]] QToolBar* makeToolBar();
    void addSettings();
    void refresh() override;
    void refreshSettings();
    void refreshGlyphs();
    void showGlyph(GlyphId id);
    void change(const QString& title, const std::map<GlyphId, Bitmap>& glyphs);
    void exportSheets();
    void importSheets();
    [[nodiscard]] QString slotSummary() const;
    [[nodiscard]] bool isShipped() const { return project().panel.font == FontSource::Project; }

    GlyphId m_current{tableOf(FontSize::W10), 'A'};

    QString m_sheetFolder;

    QWidget* m_glyphArea;
    QComboBox* m_tables = nullptr;
    TileList* m_grid;
    PixelEditor* m_pixels;
    QLabel* m_glyphTitle;
    QAction* m_revert = nullptr;
    FontSample* m_sample;
    QLabel* m_effect = nullptr;
    QLabel* m_slotSummary = nullptr;
    QPushButton* m_reassign = nullptr;
    /// Whether it is shipped, the font itself, and its two typefaces.
    std::array<PropertySection*, 4> m_sections{};
};

} // namespace t5::ui

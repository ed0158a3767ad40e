#include "ui/t5uic1/font_sample.h"

#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_encoding.h"
#include "engine/fonts/text_layout.h"
#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"
#include "ui/editors/editor.h"
#include "ui/widgets/image_view.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace t5::ui {

FontSample::FontSample()
    : m_text(new QLineEdit(QStringLiteral("Hamburgefonts 0123456789 (%) 温度"))),
      m_include(makeButton({}, "add", [this] { Q_EMIT inclusionRequested(m_missing); })),
      m_view(new ImageView)
{
    m_text->setAccessibleName(Tr::tr("Sample"));
    m_text->setMaxLength(120);
    m_view->setAccessibleName(Tr::tr("Sample on the panel"));
    m_view->setFixedHeight(150);
    m_include->setAccessibleName(Tr::tr("Include the missing characters"));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(Tr::tr("Sample")), 0, 0);
    layout->addWidget(m_text, 0, 1);
    layout->addWidget(m_include, 0, 2);
    layout->addWidget(m_view, 1, 0, 1, 3);
    connect(m_text, &QLineEdit::textChanged, this, &FontSample::redraw);
}

void FontSample::showFont(const AssetCatalog& catalog, GlyphTable table)
{
    m_catalog = catalog;
    m_table = table;
    redraw();
}

void FontSample::redraw()
{
    const FontSize size =
        m_table == GlyphTable::Wide ? FontSize::W8 : static_cast<FontSize>(m_table);
    auto [bytes, missing] = encodePanelText(m_text->text(), m_catalog.glyphSlots);
    if (isBigDigits(size))
        std::erase_if(bytes, [](std::uint8_t code) {
            return code == ' ' ||
                   bigDigitCharacters.find(static_cast<char>(code)) == std::string_view::npos;
        });
    m_missing = missing;
    m_include->setText(asCaption(fill(Tr::tr("Include %1"), missing.left(12))));
    m_include->setVisible(!missing.isEmpty());

    const Size whole = textSize(*m_catalog.font, size, false, bytes);
    Surface line({std::max(1, whole.width), whole.height});
    TextLayout layout(*m_catalog.font, size, false, bytes);
    while (const auto glyph = layout.next())
        raster::stamp(line, Rect::at({glyph->x, 0}, {glyph->advance, whole.height}), glyph->bitmap,
                      0, white, black);
    m_view->setImage(toQImage(line));
}

} // namespace t5::ui

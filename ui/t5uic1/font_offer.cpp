#include "ui/t5uic1/font_offer.h"

#include "engine/design/assets/project_texts.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/gb2312.h"
#include "ui/widgets/banner.h"

namespace t5::ui {

FontOffer::FontOffer(Document& document, const Analysis& analysis, Banner& banner, QObject* parent)
    : QObject(parent), m_document(document), m_banner(banner)
{
    connect(&document, &Document::aboutToReset, this, [this] { m_hasOffered = false; });
    // Queued, since opening a project clears the banner.
    connect(&analysis, &Analysis::updated, this, &FontOffer::consider, Qt::QueuedConnection);
}

void FontOffer::consider()
{
    Project shipping = m_document.project();
    if (m_hasOffered ||
        std::exchange(shipping.panel.font, FontSource::Project) == FontSource::Project)
        return;
    shipping.font.characters.clear();
    QString lacking;
    const CharacterUse use = charactersOf(shipping);
    for (const auto [character, onlyBesideWide] : use.characters().asKeyValueRange()) {
        // GB2312 has a few accents, and Greek and Cyrillic, but as wide as Chinese.
        const bool isSpacedOut =
            !onlyBesideWide && QChar::isLetter(character) && character < 0x2E80;
        if (character > 0x7F && (isSpacedOut || !gb2312CodeOf(character)))
            lacking += QString::fromUcs4(&character, 1);
    }
    if (lacking.isEmpty())
        return;
    m_hasOffered = true;
    m_banner.showMessage(fill(Tr::tr("The panel's own font has no proper \"%1\". The project's "
                                     "font can have it, and then "
                                     "replaces the factory font when the card is loaded."),
                              lacking.left(12)),
                         Tr::tr("Ship the font"), [this] {
                             m_document.edit(Tr::tr("Ship the font"), [](Draft& draft) {
                                 draft.project.panel.font = FontSource::Project;
                             });
                         });
}

} // namespace t5::ui

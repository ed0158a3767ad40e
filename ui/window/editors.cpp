#include "ui/window/editors.h"

#include "engine/diagnostics/tr.h"
#include "ui/t5l/editors.h"
#include "ui/t5l/panel_editor.h"
#include "ui/t5uic1/card_editor.h"
#include "ui/t5uic1/editors.h"
#include "ui/t5uic1/font_editor.h"

namespace t5::ui {

bool hasEditor(CardPart part, const Project& project)
{
    if (!project.panel.isT5l())
        return part <= CardPart::Banks;
    return part != CardPart::Font && (part != CardPart::Pictures || t5l::isImported(project));
}

QWidget* makeEditor(CardPart part, Document& document, Scope scope)
{
    SetDocument* set = document.project().panel.isT5l() ? &SetDocument::of(document) : nullptr;
    switch (part) {
    case CardPart::Icons:
        return set != nullptr ? makeIconEditor(*set, scope) : makeIconEditor(document, scope);
    case CardPart::Pictures:
        return set != nullptr ? makePictureEditor(*set) : makePictureEditor(document, scope);
    case CardPart::Font:
        return new FontEditor(document, scope);
    case CardPart::Config:
        return set != nullptr ? makeConfigForm(*set, scope) : makeConfigForm(document, scope);
    case CardPart::Sounds:
        return makeSoundEditor(SetDocument::of(document), scope);
    case CardPart::Network:
        return makeNetworkForm(SetDocument::of(document));
    case CardPart::Panel:
        return new PanelEditor(SetDocument::of(document));
    case CardPart::Banks:
        break;
    }
    return set != nullptr ? makeCardEditor(*set) : new CardEditor(document);
}

ActionSpec specOf(CardPart part)
{
    const std::array<ActionSpec, 8> specs{{{Tr::tr("Icons"), "icon"},
                                           {Tr::tr("Pictures"), "picture"},
                                           {Tr::tr("Font"), "text"},
                                           {Tr::tr("CFG"), "settings"},
                                           {Tr::tr("SD card"), "card"},
                                           {Tr::tr("Sounds"), "sound"},
                                           {Tr::tr("Network"), "network"},
                                           {Tr::tr("Virtual panel"), "play"}}};
    return specs.at(static_cast<std::size_t>(part));
}

} // namespace t5::ui

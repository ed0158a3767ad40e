#include "ui/window/editors.h"

#include "engine/diagnostics/tr.h"
#include "ui/t5uic1/card_editor.h"
#include "ui/t5uic1/editors.h"
#include "ui/t5uic1/font_editor.h"

namespace t5::ui {

Editor* makeEditor(CardPart part, Document& document, Scope scope)
{
    switch (part) {
    case CardPart::Icons:
        return makeIconEditor(document, scope);
    case CardPart::Pictures:
        return makePictureEditor(document, scope);
    case CardPart::Font:
        return new FontEditor(document, scope);
    case CardPart::Config:
        return makeConfigForm(document, scope);
    case CardPart::Banks:
        break;
    }
    return new CardEditor(document);
}

ActionSpec specOf(CardPart part)
{
    const std::array<ActionSpec, 5> specs{{{Tr::tr("Icons"), "icon"},
                                           {Tr::tr("Pictures"), "picture"},
                                           {Tr::tr("Font"), "text"},
                                           {Tr::tr("CFG"), "settings"},
                                           {Tr::tr("SD card"), "card"}}};
    return specs.at(static_cast<std::size_t>(part));
}

} // namespace t5::ui

#include "ui/card/editors.h"

#include "engine/support/tr.h"
#include "ui/card/card_editor.h"
#include "ui/config/config_editor.h"
#include "ui/fonts/font_editor.h"
#include "ui/icons/icon_editor.h"
#include "ui/pictures/picture_editor.h"

namespace t5::ui {

Editor* makeEditor(CardPart part, Document& document, Scope scope)
{
    switch (part) {
    case CardPart::Icons:
        return new IconEditor(document, scope);
    case CardPart::Pictures:
        return new PictureEditor(document, scope);
    case CardPart::Font:
        return new FontEditor(document, scope);
    case CardPart::Config:
        return new ConfigEditor(document, scope);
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

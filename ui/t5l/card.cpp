#include "engine/diagnostics/tr.h"
#include "engine/t5l/formats/file_kinds.h"
#include "ui/editors/card_map.h"
#include "ui/t5l/editors.h"

#include <QScrollArea>

namespace t5::ui {

/// Its files stay where they are, since controls know them by their slots.
QWidget* makeCardMap(SetDocument& document)
{
    auto* map = new CardMap;
    const auto show = [map, &document] {
        using enum CardMap::Contents;
        CardMap::Flash flash{.bankCount = t5l::slotCount, .isNumbered = true};
        for (const SetFile& file : document.set().files) {
            const auto range = t5l::slotsOf(file.name, file.contents.size());
            if (!range)
                continue;
            const QString place = range->count() == 1
                                      ? fill(Tr::tr("slot %1"), range->first)
                                      : fill(Tr::tr("slots %1 to %2"), range->first, range->last);
            flash.blocks.push_back(
                {file.name,
                 file.name,
                 {fill(Tr::tr("%1 bytes"), groupedNumber(file.contents.size())), place},
                 place,
                 t5l::kindOf(file.name) != t5l::FileKind::Images            ? Other
                 : range->first == document.card()->config.backgroundSlot() ? Pictures
                                                                            : Icons,
                 *range});
        }
        map->setFlash(std::move(flash));
    };
    QObject::connect(&document, &SetDocument::changed, map, show);
    show();
    auto* area = new QScrollArea;
    area->setWidget(map);
    area->setWidgetResizable(true);
    return area;
}

} // namespace t5::ui

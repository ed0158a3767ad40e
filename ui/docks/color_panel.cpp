#include "ui/docks/color_panel.h"

#include "engine/design/model/styles.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

ColorPanel::ColorPanel(Document& document) : ItemPanel(document)
{
    list()->setAccessibleName(Tr::tr("Colours"));
    list()->setIconSize({20, 20});
    layOutPanel(
        this, list(),
        {makeAction(this, {Tr::tr("Add colour"), "add", {Qt::Key_Insert}}, [this] { addColor(); }),
         renameAction(), removeAction()});
    showWhenEmpty(
        list(),
        Tr::tr("Name a colour and use it in elements. Change it here, and every screen follows."));
}

std::vector<ItemPanel::Row> ColorPanel::rows() const
{
    std::vector<Row> all;
    for (const NamedColor& named : document().project().colors)
        all.push_back({{Target::Color, named.name},
                       swatch(named.color.own),
                       named.color.toString() + "  " + toQString(toHex(named.color.own))});
    return all;
}

void ColorPanel::addColor()
{
    document().edit(Tr::tr("Add colour"), [](Draft& draft) {
        const QString name = uniqueName(Tr::tr("colour"), namesOf(draft.project.colors));
        draft.project.colors << NamedColor{name, {defaultAccent}};
        draft.selection = {{}, Item{Target::Color, name}};
    });
    Q_EMIT renameRequested();
}

} // namespace t5::ui

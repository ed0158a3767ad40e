#include "ui/docks/style_panel.h"

#include "engine/design/model/references.h"
#include "engine/design/model/styles.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

StylePanel::StylePanel(Document& document) : ItemPanel(document)
{
    list()->setAccessibleName(Tr::tr("Styles"));
    list()->setIconSize({20, 20});
    layOutPanel(
        this, list(),
        {makeAction(this, {Tr::tr("Add colour"), "add", {Qt::Key_Insert}},
                    [this] { add(Target::Color); }),
         makeAction(this, {Tr::tr("Add text style"), "text"}, [this] { add(Target::TextStyle); }),
         renameAction(), removeAction()});
    showWhenEmpty(list(), Tr::tr("Name a colour or a text style and use it in elements. Change it "
                                 "here, and every screen follows."));
}

std::vector<ItemPanel::Row> StylePanel::rows() const
{
    std::vector<Row> all;
    for (const NamedColor& named : document().project().colors)
        all.push_back({{Target::Color, named.name},
                       swatch(named.color.own),
                       named.color.toString() + "  " + toQString(toHex(named.color.own))});
    for (const NamedTextStyle& style : document().project().textStyles)
        all.push_back({{Target::TextStyle, style.name},
                       icon("text"),
                       fill("%1, %2", style.smooth.typeface, style.smooth.size)});
    return all;
}

void StylePanel::add(Target target)
{
    document().edit(fill(Tr::tr("Add %1"), titleOf(target)), [target](Draft& draft) {
        const QString name = uniqueName(titleOf(target), namesOf(draft.project, target));
        if (target == Target::Color)
            draft.project.colors << NamedColor{name, {defaultAccent}};
        else
            draft.project.textStyles << NamedTextStyle{name};
        draft.selection = {{}, Item{target, name}};
    });
    Q_EMIT renameRequested();
}

} // namespace t5::ui

#include "tests/engine/codegen/designs.h"

#include "engine/design/elements/button_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/text_box_shape.h"
#include "engine/design/elements/text_shape.h"

namespace t5::test {

Design randomDesign(unsigned seed)
{
    Design design = sampleDesign();
    design.project.panel.crc = seed % 2 == 0;
    design.project.libraries << LibraryAsset{
        .name = "sent",
        .icons = {{"sent icon", design.project.libraries[0].icons[0].file}},
        .isSent = true};
    Randomizer random(seed);
    for (Page& screen : design.project.screens) {
        for (int count = 0; count < 14; ++count)
            screen.elements.insert(random.between(0, static_cast<int>(screen.elements.size())),
                                   random.element(design.project));
    }
    return design;
}

Design randomArt(unsigned seed)
{
    Design design = sampleDesign();
    design.project.panel.crc = seed % 2 == 0;
    design.project.screens = {Page{"Home"}};
    Randomizer random(seed, Randomizer::Baking::Wanted);
    for (int count = 0; count < 12; ++count)
        design.elements() << random.element(design.project);
    return design;
}

Design randomPopups(unsigned seed)
{
    Design design = sampleDesign();
    Project& project = design.project;
    project.variables << Variable{"stage", Variable::Type::Integer, "0", 1, {0}, {3}};
    project.screens << Page{.name = "Ask", .background = {blue}, .popup = {true}}
                    << Page{.name = "Tell", .popup = {true, {200, 0, 300, 99}, 0}};
    Randomizer random(seed);
    for (Page& screen : project.screens) {
        for (int count = 0; count < 4; ++count) {
            screen.elements << random.element(project);
            screen.elements.back().colorRules = {{"stage == 1"}, {"stage >= 1", {green}}};
        }
        const MenuShape menu{.items = {{"Ask", {}, {"Ask"}},
                                       {"Level",
                                        {},
                                        {"Tell", "stage", Action::Effect::Adjust, {}},
                                        {},
                                        {"Off", "Low", "High"}},
                                       {"Home", {}, {"Home"}},
                                       {"Back", {}, {.goesBack = true, .tell = "left"}}}};
        screen.elements.prepend(
            Element{.shape = menu, .colorRules = {{"stage > 1", {red}, "fill"}}});
    }
    return design;
}

Design awkwardDesign()
{
    const QStringList names{"*/ int x; /*", "\"\"\" ?\?/", "class",       "language",
                            "2nd",          "温度",        "Größe",       "grosse",
                            "a\\",          "@prefix@ %1", "type: ignore"};
    Design design({.crc = true, .font = FontSource::Project});
    Project& project = design.project;
    project.name = "*/ 1 \"\"\" value";
    project.font.digits = BigDigits::Size64x120;
    project.languages << "*/"
                      << "EN"
                      << "none";
    for (const QString& name : names) {
        project.screens << Page{
            name,
            {},
            {Element{ButtonShape{.text = name + "\n{}",
                                 .action = {"Home", "int", Action::Effect::Set, name}},
                     name}}};
        project.colors << NamedColor{name, {red}};
    }
    for (const char* name : {"int", "language", "Language", "温度", "_"})
        project.variables << Variable{name, Variable::Type::Text, "\"*/\\?\?/"};
    project.variables << Variable{"number"};
    // Their colours spell the frame's tail.
    const TextStyle tail{FontSize::W8, {Color{0xCC33}}, true, {Color{0xC33C}}};
    design.add(TextShape{{0, 0}, "<{}>", "int", tail});
    design.add(TextShape{{0, 40}, "{}", "温度", tail, true});
    design.add(TextBoxShape{.area = {300, 0, 400, 100}, .variable = "Language"});
    design.add(NumberShape{.at = {0, 140},
                           .variable = "number",
                           .digits = 4,
                           .decimals = 1,
                           .style = {FontSize::Digits64, tail.color, true, tail.background}});
    design.add(ButtonShape{.area = {0, 80, 99, 119}, .action = {names[0]}});
    return design;
}

} // namespace t5::test

#include "tests/support/projects.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/edit/image_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/elements/shape_types.h"
#include "engine/design/model/references.h"
#include "engine/design/primitives/lowering.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/compile/drawing.h"

#include <QDir>

namespace t5::test {

Design::Design(const PanelSettings& panel) : LoadedProject{Project::create("Test", panel)}
{
    addPicture(project, images, images.add("marked.png", toPng(markedImage(panel.screenSize()))));
    for (const auto& [name, color] :
         {std::pair{"red.png", red}, {"green.png", green}, {"blue.png", blue}})
        addIcon(project, images, images.add(name, toPng(flatImage({16, 8}, color))));
}

ElementId Design::add(Shape shape)
{
    return elements().emplace_back(Element{std::move(shape)}).id;
}

const BuiltAssets& Design::assets()
{
    m_assets = m_builder.build(project, images);
    return *m_assets;
}

Scene Design::scene()
{
    return {project, assets().catalog, state};
}

Drawing Design::drawing(qsizetype screen)
{
    return drawPage(project.screens.at(screen), scene());
}

Commands Design::commands(qsizetype screen)
{
    return Sequencer(project.panel).draw(drawing(screen));
}

Surface Design::render(qsizetype screen)
{
    Panel panel(setupFor(assets(), project.panel));
    panel.feed(encode(commands(screen), panel.crc()));
    panel.endStream();
    EXPECT_THAT(warningsOf(panel), testing::Each(testing::AnyOf("number-overflow", "text-utf8")));
    return panel.screen();
}

Diagnostics Design::check()
{
    return spelledOut(checkProject(project, assets(), "test.t5proj"), project);
}

QString touchExample()
{
    return sourcePath("resources/examples/touch/touch.t5proj");
}

QString manometerExample()
{
    return sourcePath("resources/examples/manometer/manometer.t5proj");
}

QStringList exampleFiles()
{
    QStringList files;
    const QDir folder(sourcePath("resources/examples"));
    for (const QString& name : folder.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
        files << folder.filePath(name + '/' + name + projectSuffix);
    files.removeAll(touchExample());
    files.removeAll(manometerExample());
    // The benchmarks know them by their places.
    std::ranges::stable_partition(files,
                                  [](const QString& file) { return !file.contains("showcase"); });
    return files;
}

Design sampleDesign()
{
    return Design(loadProject(sourcePath("tests/data/format-1/sample.t5proj")).value());
}

PropertyValue Randomizer::valueFor(const PropertyRow& row, const Project& project)
{
    using Type = PropertyKind::Type;
    const PropertyKind& kind = row.kind;
    switch (kind.type) {
    case Type::Flag:
        return between(0, 3) == 0;
    case Type::Integer:
        if (row.key == "size" || row.key == "steps")
            return between(kind.minimum, 24);
        // Mostly small, so that things are on the screen and overlap.
        return between(kind.minimum,
                       std::min(kind.maximum, between(0, 5) == 0 ? 500 : kind.minimum + 150));
    case Type::Choice:
        return between(0, static_cast<int>(kind.choices.size()) - 1);
    case Type::Number:
        return Decimal{between(-500, 5000), between(0, 2)};
    case Type::Color:
        // Colours that spell the frame's tail come up often.
        return ColorValue{oneOf(std::array{red, white, Color{0xCC33}, Color{0xC33C},
                                           Color{static_cast<std::uint16_t>(between(0, 0xFFFF))}})};
    case Type::Reference:
        return oneOf(namesOf(project, kind.target) << QString());
    case Type::Icons:
        return namesOf(project, Target::Icon);
    case Type::Records:
        return row.key == "also" ? QList{Change{oneOf(namesOf(project.variables) << QString()),
                                                static_cast<Change::Effect>(between(0, 3)), "2"}}
                                 : row.value;
    case Type::Points: {
        std::vector<Point> points(static_cast<std::size_t>(between(2, 6)));
        std::ranges::generate(points, [this] { return Point{between(0, 300), between(0, 300)}; });
        return points;
    }
    case Type::Text:
        if (kind.role == TextRole::SmoothTypeface && m_baking == Baking::Wanted)
            return QString(between(0, 4) == 0 ? "" : "Inter");
        if (kind.role == TextRole::Shown || kind.role == TextRole::Plain)
            return oneOf(QStringList{"", "Hi", "two\nlines", "温度 {} ok", "\"quoted\" %1 <b>",
                                     "a rather long text that wraps"});
        return row.value;
    default:
        return row.value;
    }
}

Element Randomizer::element(const Project& project)
{
    std::vector<ShapeType> types = shapeTypes();
    const auto isUnwanted = [&](const Shape& shape) {
        return m_baking == Baking::Avoided &&
               forEachPrimitive(shape, project, [](const Primitive::Form&) {});
    };
    std::erase_if(types, [&](const ShapeType& type) {
        return type.family == ShapeType::Family::Container || type.sample.key() == "label" ||
               isUnwanted(type.sample);
    });
    Shape shape = oneOf(types).sample;
    for (const PropertyRow& row : propertiesOf(shape)) {
        Shape changed = shape;
        setProperty(changed, row.key, valueFor(row, project));
        shape = isUnwanted(changed) ? shape : changed;
    }
    return {shape};
}

ElementIds Randomizer::someOf(const ElementList& elements)
{
    std::vector<ElementId> all;
    forEachElement(elements, [&](const Element& element) { all.push_back(element.id); });
    ElementIds ids;
    for (int i = all.empty() ? 0 : between(1, 3); i > 0; --i)
        ids.insert(oneOf(all));
    return ids;
}

void Randomizer::edit(Project& project, PageRef page, const Scene& scene)
{
    ElementList& list = project.page(page).elements;
    const ElementIds ids = someOf(list);
    const std::vector<std::function<void()>> edits{
        [&] { list << element(project); },
        [&] { list << element(project); },
        [&] { removeElements(list, {*ids.begin()}); },
        [&] {
            moveElements(list, ids, {between(-20, 20), between(-20, 20)}, scene);
        },
        [&] { restackElements(list, ids, static_cast<Restack>(between(0, 3))); },
        [&] { alignElements(list, ids, static_cast<Edge>(between(0, 5)), scene); },
        [&] { distributeElements(list, ids, static_cast<Axis>(between(0, 1)), scene); },
        [&] { groupElements(list, ids); },
        [&] { ungroupElements(list, ids); },
        [&] {
            duplicateElements(list, {*ids.begin()}, {8, 8}, scene);
        },
        [&] {
            moveLayers(list, {*ids.begin()}, {{}, *ids.rbegin()});
        },
        [&] {
            const PropertyRow row = oneOf(propertiesOf(*findElement(list, *ids.begin())));
            setElementProperty(project, page, {*ids.begin()}, row.key, valueFor(row, project));
        },
    };
    (ids.empty() ? edits.front() : oneOf(edits))();
}

} // namespace t5::test

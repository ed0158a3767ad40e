#include "engine/design/edit/arrange.h"
#include "engine/design/edit/clipboard.h"
#include "engine/design/edit/image_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/edit/picking.h"
#include "engine/design/edit/snapping.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/model/references.h"
#include "engine/pixels/qt_images.h"
#include "tests/support/projects.h"

#include <QStringEncoder>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Edits : public testing::Test, public Design {
protected:
    ElementId box(const QString& name, Rect area, RectangleMode mode = RectangleMode::Fill)
    {
        return elements().emplace_back(Element{RectangleShape{area, mode}, name}).id;
    }

    Rect boundsOf(ElementId id) { return findElement(elements(), id)->shape.bounds(scene()); }

    /// Such as "a(bc)".
    static QString outline(const ElementList& list)
    {
        QString text;
        for (const Element& element : list)
            text += childrenOf(element) != nullptr ? '(' + outline(*childrenOf(element)) + ')'
                                                   : element.name;
        return text;
    }

    const ElementId a = box("a", {10, 10, 29, 19});
    const ElementId b = box("b", {35, 40, 44, 69});
    const ElementId c = box("c", {100, 5, 139, 24});
};

TEST_F(Edits, MovingStopsAtTheOriginAndSkipsLockedElements)
{
    elements()[2].locked = true;
    moveElements(elements(), {a, b, c}, {-50, 3}, scene());
    EXPECT_EQ(boundsOf(a).topLeft(), (Point{0, 13}));
    EXPECT_EQ(boundsOf(b).topLeft(), (Point{25, 43}));
    EXPECT_EQ(boundsOf(c).topLeft(), (Point{100, 5}));
}

TEST_F(Edits, AlignsToEachOtherOrToTheScreen)
{
    alignElements(elements(), {a, b}, Edge::Right, scene());
    EXPECT_EQ(boundsOf(a).right, 44);
    alignElements(elements(), {a, b}, Edge::Middle, scene());
    EXPECT_EQ(boundsOf(a).top, 35);
    EXPECT_EQ(boundsOf(b).top, 25);
    alignElements(elements(), {c}, Edge::Centre, scene());
    EXPECT_EQ(boundsOf(c).left, 220);
}

TEST_F(Edits, DistributesWithEqualGaps)
{
    distributeElements(elements(), {a, b, c}, Axis::Horizontal, scene());
    EXPECT_THAT((std::array{boundsOf(a).left, boundsOf(b).left, boundsOf(c).left}),
                ElementsAre(10, 60, 100));
}

TEST_F(Edits, RestacksGroupsAndMovesLayers)
{
    restackElements(elements(), {a}, Restack::Forward);
    EXPECT_EQ(outline(elements()), "bac");
    restackElements(elements(), {a, c}, Restack::ToBack);
    EXPECT_EQ(outline(elements()), "acb");
    const ElementId group = *groupElements(elements(), {a, b}).begin();
    EXPECT_EQ(outline(elements()), "c(ab)");
    moveLayers(elements(), {c}, {group, b});
    EXPECT_EQ(outline(elements()), "(acb)");
    moveLayers(elements(), {group}, {group, {}});
    duplicateElements(elements(), {c}, {}, scene());
    moveLayers(elements(), {a}, {});
    EXPECT_EQ(outline(elements()), "(ccb)a");
    ungroupElements(elements(), {group});
    EXPECT_EQ(outline(elements()), "ccba");
    groupElements(elements(), {a});
    removeElements(elements(), {a});
    EXPECT_EQ(outline(elements()), "ccb");
}

TEST_F(Edits, SnapsToEdgesCentresGuidesAndTheGrid)
{
    project.screens[0].guides << Guide{false, 200};
    const Snapper snapper(project.screens[0], {c}, scene(), {.toGrid = true, .gridSize = 25}, 3);
    EXPECT_EQ(snapper.snap(Rect::at({47, 188}, {100, 10})).by, (Point{-2, 2}));
    EXPECT_EQ(snapper.snap(Rect::at({47, 188}, {100, 10})).y, 200);
    EXPECT_EQ(snapper.snap(Rect::at({189, 84}, {100, 10})).by, (Point{1, -9}));
}

TEST_F(Edits, PicksThroughOutlinesAndLockedElements)
{
    const ElementId frame = box("frame", {0, 0, 199, 199}, RectangleMode::Outline);
    EXPECT_THAT(pickAt(elements(), {15, 15}, 2, scene()), ElementsAre(a));
    EXPECT_THAT(pickAt(elements(), {198, 90}, 2, scene()), ElementsAre(frame));
    EXPECT_THAT(pickAt(elements(), {90, 90}, 2, scene()), ElementsAre(frame));
    elements()[0].locked = true;
    EXPECT_THAT(pickAt(elements(), {15, 15}, 2, scene()), ElementsAre(frame));
    EXPECT_THAT(pickWithin(elements(), {0, 0, 120, 120}, scene()), ElementsAre(b));
}

TEST_F(Edits, MakingAndDetachingAComponentChangesNoPixel)
{
    const Surface before = render();
    const ElementIds use = makeComponent(project, {}, {a, b}, "Pair", scene());
    EXPECT_EQ(project.components[0].elements[0].shape.bounds(scene()).topLeft(), Point{});
    EXPECT_TRUE(samePixels(render(), before));
    removeItem(project, {Target::Component, "Pair"});
    EXPECT_EQ(outline(elements()), "(ab)c");
    EXPECT_TRUE(samePixels(render(), before));
}

TEST(Items, EveryReferenceFollowsARename)
{
    Design design = sampleDesign();
    const std::array before{design.render(0), design.render(1)};
    for (const Target target : {Target::Screen, Target::Component, Target::Picture, Target::Icon,
                                Target::Color, Target::Variable}) {
        for (const QString& name : namesOf(design.project, target))
            setItemProperty(design.project, {target, name}, "name", name + "_new");
    }
    setElementProperty(design.project, {PageRef::Kind::Component, 0},
                       {design.project.components[0].elements[0].id}, "name", QString("Heading"));
    EXPECT_EQ(design.project.variables[0].name, "count_new");
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_TRUE(samePixels(design.render(0), before[0]));
    EXPECT_TRUE(samePixels(design.render(1), before[1]));
}

TEST(Items, ANamedColourReachesEveryScreenAndOutlivesItsName)
{
    Design design = sampleDesign();
    setItemProperty(design.project, {Target::Color, "accent"}, "color", ColorValue{green});
    removeItem(design.project, {Target::Color, "accent"});
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(design.render(0).at({4, 4}), green);
    EXPECT_EQ(design.render(1).at({470, 310}), green);
}

TEST(Items, ElementsFollowAnIconToAnotherNumber)
{
    Design design;
    design.add(IconShape{.icon = "red"});
    setItemProperty(design.project, {Target::Icon, "red"}, "number", 2);
    EXPECT_EQ(design.project.findIcon("blue")->number, 0);
    EXPECT_EQ(design.render().at({}), red);
}

TEST(Items, APictureFromAnExistingSetIsStoodUpright)
{
    Design design(panelPresets().front().settings);
    const QString file =
        design.images.add("4_words.jpg", sampleSet(Rotation::Deg90).files[1].contents);
    ASSERT_TRUE(looksLikePicture(design.project, design.images, file));
    addPicture(design.project, design.images, file);
    Panel panel(setupFor(design.assets(), design.project.panel));
    send(panel, {ShowPicture{Bank{4}}, Refresh{}});
    EXPECT_EQ(panel.screen().at({4, 4}), green);
}

TEST(Clipboard, CarriesAllThatElementsNeedToAnotherProject)
{
    Design source = sampleDesign();
    Design target(source.project.panel);
    target.project.languages << "zh";
    // The same name as in the source, for another image.
    addIcon(target.project, target.images,
            target.images.add("one.png", toPng(flatImage({8, 8}, white))));
    target.project.screens[0].background = {
        source.project.resolve(source.project.screens[1].background)};
    target.project.screens << Page{"Primitives"};

    const Bytes copied =
        copyElements(source.project.screens[1].elements, source.project, source.images);
    target.elements() = pasteElements(copied, target.project, target.images).value();
    EXPECT_THAT(target.check(), IsEmpty());
    EXPECT_EQ(target.project.pictures.size(), 1);
    EXPECT_EQ(target.project.translate("Hello", "zh"), "你好");
    EXPECT_TRUE(namesOf(target.project, Target::Icon).contains("one 2"));
    target.project.libraries[0].quality = source.project.libraries[0].quality;
    EXPECT_TRUE(samePixels(target.render(), source.render(1)));

    const Project before = source.project;
    ASSERT_TRUE(pasteElements(copied, source.project, source.images));
    EXPECT_TRUE(source.project == before);
    EXPECT_FALSE(pasteElements(toBytes("{}"), source.project, source.images));
}

class TextTable : public testing::Test, public Design {
protected:
    TextTable()
    {
        for (const char* text : {"Open", "a, \"b\"\nc", "=1+1", " padded "})
            add(TextShape{.text = text});
    }

    Result<Diagnostics> import(const QByteArray& table)
    {
        return importTextTable(project, scratch.write("texts.csv", table));
    }

    Scratch scratch;
};

TEST_F(TextTable, SurvivesExportAndImportAndStaysText)
{
    project.languages << "de";
    project.translations = {{"Open", {{"de", "Öffnen; -auf"}}},
                            {"a, \"b\"\nc", {{"de", "x\ny"}}},
                            {"=1+1", {{"de", "'@x"}}},
                            {" padded ", {{"de", " y "}}}};
    const QByteArray table = toQByteArray(exportTextTable(project));
    EXPECT_TRUE(table.startsWith("\xEF\xBB\xBF"
                                 "en,de\r\n"));
    EXPECT_TRUE(table.contains("\r\n'=1+1,''@x\r\n"));
    const Translations expected = std::exchange(project.translations, {});
    ASSERT_TRUE(import(table));
    EXPECT_EQ(project.translations, expected);
}

TEST_F(TextTable, ReadsAsSpreadsheetsSaveIt)
{
    project.languages << "de";
    for (const QByteArray& table :
         {QByteArray("en,de\nOpen,Öffnen"),
          QByteArray("sep=;\r\nEN;de;\r\n;;\r\n\"Open\" ; Öffnen ;\r\n"),
          QByteArray("My texts,\r\rde,en\rÖffnen,Open\r"),
          QByteArray(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)
                         .encode(u"en\tde\r\nOpen\tÖffnen\r\n"))}) {
        project.translations.clear();
        EXPECT_EQ(import(table), Diagnostics());
        EXPECT_EQ(project.translate("Open", "de"), "Öffnen");
        EXPECT_THAT(project.languages, ElementsAre("en", "de"));
    }
}

TEST_F(TextTable, ATableThatWasOnlySavedAgainChangesNothing)
{
    add(TextShape{.text = "a\x1Az"});
    project.languages << "de";
    project.translations = {
        {"Open", {{"de", "Auf "}}}, {" padded ", {{"de", " y "}}}, {"a\x1Az", {{"de", "b\x1Ay"}}}};
    const QByteArray table = "en,de\r\nOpen,Auf \r\n padded , y \r\na\x1Az,b\x1Ay\r\n";
    const Translations expected = project.translations;
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(import(table), Diagnostics());
        EXPECT_EQ(std::exchange(project.translations, {}), expected);
    }
}

TEST_F(TextTable, TakesOneLanguageAndLegacyEncodings)
{
    EXPECT_EQ(import(toQByteArray(exportTextTable(project))), Diagnostics());
    project.languages << "x";
    for (const auto& [encoding, cell, text] :
         {std::tuple{"Windows-1252", "\xD6l \x80", "Öl €"}, {"gbk", "\xB4\xF2\xBF\xAA", "打开"}}) {
        EXPECT_TRUE(importTextTable(project,
                                    scratch.write("t.csv", QByteArray("en,x\nOpen,") + cell),
                                    codePageNamed(encoding)));
        EXPECT_EQ(project.translate("Open", "x"), text);
    }
    EXPECT_FALSE(codePageNamed("klingon"));
}

TEST_F(TextTable, ExplainsWhatItCannotReadAndChangesNothing)
{
    const Project before = project;
    EXPECT_TRUE(failsWith(import("en,de\nOpen,\xD6"
                                 "ffnen"),
                          codes::textEncoding, {"texts.csv", "Line 2"}));
    EXPECT_TRUE(failsWith(import("Open,Auf"), codes::csvInvalid, {"\"en\""}));
    EXPECT_TRUE(
        failsWith(import("en,de\nOpen,\"Auf"), codes::csvInvalid, {"line 2", "never closed"}));
    EXPECT_TRUE(
        failsWith(import("en,de\nOpen,Auf,zu"), codes::csvInvalid, {"line 2", "more cells"}));
    EXPECT_TRUE(
        failsWith(import("en,de\nOpen,Auf\nOpen,Zu"), codes::csvInvalid, {"line 3", "second"}));
    EXPECT_TRUE(project == before);
    EXPECT_THAT(codesOf(import("en,de\nOpne,Auf").value()),
                ElementsAre("language-added", "unused-text"));
}

} // namespace
} // namespace t5::test

#include "engine/card/set_loader.h"
#include "engine/design/check/model_check.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/families/designs.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/import/set_import.h"
#include "tests/fuzz/seeds.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class T5lImport : public testing::Test {
protected:
    T5lImport()
    {
        sample.display(0, "10 @06 1000 000A 0014 F800 00 08 00 03 01 00");
        sample.display(1, "11 @06 1010 0000 0000 F800 0000 0000 005F 003F 0008 00 00 10 10 02");
        sample.touch("0000 0000 0020 0063 0063 0001 FF00 FE02 FE 1000 00 01 00 0001 0000 0064 01",
                     32);
    }

    /// Saved and opened again.
    void take(const DwinSet& set, const t5l::ToolProject& names = {})
    {
        original = set;
        LoadedProject imported = t5l::importSet(set, "P", names).value();
        const QString path = scratch.path(fill("p%1/p.t5proj", ++imports));
        ASSERT_TRUE(saveProject(imported.project, imported.images, path));
        loaded = loadProject(path).value();
        EXPECT_THAT(loaded.warnings, IsEmpty());
    }

    /// The files of an export that are new, and the offsets at which the others differ.
    std::vector<std::string> differences()
    {
        const auto built = DesignBuilder().build(loaded.project, loaded.images);
        const Diagnostics found =
            spelledOut(checkDesign(loaded.project, *built, {}), loaded.project);
        EXPECT_FALSE(hasErrors(found)) << testing::PrintToString(found);
        exported = built->set;
        std::vector<std::string> all;
        for (const SetFile& old : original.files) {
            if (t5lFamily().rules.keeps(old.name) &&
                std::ranges::count(exported.files, old.name, &SetFile::name) == 0)
                all.push_back(old.name.toStdString() + " lost");
        }
        for (const SetFile& file : exported.files) {
            const auto old = std::ranges::find(original.files, file.name, &SetFile::name);
            QString offsets = old == original.files.end()                    ? " new"
                              : old->contents.size() != file.contents.size() ? " resized"
                                                                             : "";
            for (std::size_t at = 0; (offsets.isEmpty() || offsets[1] == '@') &&
                                     offsets.size() < 80 && at < file.contents.size();
                 ++at) {
                if (old->contents[at] != file.contents[at])
                    offsets += QString::asprintf(" @%zX", at);
            }
            if (!offsets.isEmpty())
                all.push_back((file.name + offsets).toStdString());
        }
        return all;
    }

    Element& element(qsizetype screen, qsizetype index)
    {
        return loaded.project.screens[screen].elements[index];
    }

    Scratch scratch;
    T5lSet sample;
    DwinSet original;
    DwinSet exported;
    LoadedProject loaded;
    int imports = 0;
};

TEST_F(T5lImport, UntouchedItExportsTheSameBytes)
{
    for (const DwinSet& set : {sample.files(), busyT5lSet().files()}) {
        take(set);
        EXPECT_EQ(loaded.project.screens.size(), 3);
        EXPECT_THAT(differences(), IsEmpty());
    }
}

TEST_F(T5lImport, SoDoRealSetsAndAMovedControlChangesOnlyItsPlace)
{
    if (referencePath("t5l-sets").isEmpty())
        GTEST_SKIP() << withoutReferences;
    for (const char* name : {"duritskiy-480x272", "klipper-dgus-480x800", "winch-800x480"}) {
        take(loadSet(referencePath(QString("t5l-sets/") + name), t5lFamily().rules).value());
        EXPECT_THAT(differences(), IsEmpty()) << name;
        auto& screens = loaded.project.screens;
        const auto page = std::ranges::find_if(
            screens, [](const Page& each) { return each.elements.size() > 2; });
        page->elements[1].shape.translate({1, 0});
        EXPECT_THAT(differences(),
                    ElementsAre(testing::MatchesRegex("1[34].*bin( @[0-9A-F]+){1,4}")))
            << name;
    }
}

TEST_F(T5lImport, APanelOfAnotherSizeIsAProblem)
{
    take(sample.files());
    loaded.project.panel.size = {320, 256};
    const auto built = DesignBuilder().build(loaded.project, loaded.images);
    EXPECT_THAT(codesOf(spelledOut(checkDesign(loaded.project, *built, {}), loaded.project)),
                ElementsAre("page-size"));
}

TEST_F(T5lImport, AProblemOfAFileNamesIt)
{
    sample.others.push_back({"T5L51.bin", {1}});
    take(sample.files());
    const auto built = DesignBuilder().build(loaded.project, loaded.images);
    EXPECT_TRUE(
        checkDesign(loaded.project, *built, {}).at(0).diagnostic.message.startsWith("T5L51.bin: "));
}

TEST_F(T5lImport, AnEditChangesOnlyWhatItMust)
{
    take(sample.files());
    const Project imported = loaded.project;
    element(0, 1).shape.translate({3, 0});
    EXPECT_THAT(differences(), ElementsAre("14ShowFile.bin @4009"));

    loaded.project = imported;
    EXPECT_TRUE(setProperty(element(0, 2), "step", 5));
    EXPECT_THAT(differences(), ElementsAre("13TouchFile.bin @17"));

    loaded.project = imported;
    loaded.project.variables[0].address = "1200";
    EXPECT_THAT(differences(), ElementsAre("13TouchFile.bin @11", "14ShowFile.bin @4006"));

    loaded.project = imported;
    loaded.project.panel.crc = true;
    EXPECT_THAT(differences(), ElementsAre("T5LCFG.CFG @5"));
}

TEST_F(T5lImport, ALayerIsBakedOverTheCardsBackgroundAndNoOtherIsEncodedAgain)
{
    take(sample.files());
    loaded.project.screens[1].elements
        << parseProject(
               toBytes(
                   R"({"format": "t5studio-project", "version": 3, "name": "P", "screens": [{"name": "A", "elements": [
        {"type": "rectangle", "x": 96, "y": 64, "width": 32, "height": 32, "color": "#FF0000", "style": "filled"}]}]})"),
               {})
               .value()
               .project.screens[0]
               .elements;
    EXPECT_THAT(differences(), ElementsAre(testing::StartsWith("32.icl")));
    const t5l::CardRef card = t5l::Card::read(exported).value();
    EXPECT_GT(card->background(1)->at({110, 64}).red5(), 28);
    EXPECT_EQ(card->background(1)->at({10, 10}), blue);
    EXPECT_EQ(card->find(32, 2)->jpeg, sample.pages[2].jpeg);
}

TEST(T5lControls, AnyRecordSurvivesAProjectFile)
{
    Randomizer random(1);
    Project project = Project::create("P", {.family = PanelFamily::T5l, .size = {480, 272}});
    for (const t5l::ControlKind& kind : t5l::controlKinds()) {
        std::set<std::string_view> keys;
        for (const PropertyRow& row : propertiesOf(Element{t5l::ControlShape{&kind}}))
            EXPECT_TRUE(keys.insert(row.key).second) << kind.key << " has two of " << row.key;
        for (int count = 0; count < 20; ++count) {
            t5l::ControlShape shape{&kind};
            for (std::uint8_t& byte : shape.record)
                byte = random.between(0, 2) == 0
                           ? byte
                           : static_cast<std::uint8_t>(random.between(0, 0xFF));
            project.screens[0].elements << Element{shape};
        }
    }
    const ElementList read =
        parseProject(serializeProject(project), {}).value().project.screens[0].elements;
    for (qsizetype index = 0; const Element& written : std::as_const(project.screens[0].elements))
        EXPECT_EQ(toHex(read.at(index++).shape.as<t5l::ControlShape>()->record),
                  toHex(written.shape.as<t5l::ControlShape>()->record))
            << written.shape.as<t5l::ControlShape>()->key;
}

TEST(T5lControls, TheFrozenSampleHasEachKindAndItsRecords)
{
    const QString path = sourcePath("tests/data/format-3/controls.t5proj");
    const LoadedProject loaded = loadProject(path).value();
    EXPECT_THAT(loaded.warnings, IsEmpty());
    // Each is named after its record.
    std::set<std::string_view> kinds;
    for (const Element& element : loaded.project.screens[0].elements) {
        const auto& shape = *element.shape.as<t5l::ControlShape>();
        EXPECT_EQ(toQByteArray(shape.record).toHex().toStdString(), element.name.toStdString())
            << shape.key;
        kinds.insert(shape.key);
    }
    EXPECT_EQ(kinds.size(), 48);
}

TEST_F(T5lImport, TakesNamesFromTheToolsProjectInAFolderOrAZip)
{
    std::vector<SetFile> files{
        {"DWprj.hmi",
         toBytes("[INIT]\r\nPICFIX=1\r\n[IMG]\r\n00=00_main_menu.bmp\r\n01=01.bmp\r\n")},
        {"TFT/00_main_menu.bmp.tft", toolPage("Oil °C", 0x1000, {10, 20})},
        {"TFT/01.bmp.tft", hex("0001")}};
    for (const SetFile& file : sample.files().files)
        files.push_back({"DWIN_SET/" + file.name, file.contents});
    for (const SetFile& file : files)
        scratch.write("tool/" + file.name, file.contents);
    for (const QString& path :
         {scratch.path("tool"), scratch.path("tool/DWIN_SET"), writeZip(scratch, files)}) {
        const DwinSet set = loadSet(path, t5lFamily().rules).value();
        Diagnostics warnings;
        take(set, t5l::readToolProject(path, set, warnings));
        EXPECT_EQ(loaded.project.screens[0].name, "main menu");
        EXPECT_EQ(loaded.project.screens[1].name, "Page 1");
        EXPECT_EQ(loaded.project.variables[0].name, "Oil_C");
        EXPECT_EQ(element(0, 1).name, "Oil °C");
        ASSERT_EQ(warnings.size(), 1);
        EXPECT_TRUE(warnings[0].message.contains("01.bmp.tft"));
    }
}

} // namespace
} // namespace t5::test

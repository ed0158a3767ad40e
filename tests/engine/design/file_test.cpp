#include "engine/design/elements/shape_types.h"
#include "engine/design/file/project_lock.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/files/file_transaction.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/text/json_text.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QStringEncoder>

namespace t5::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Result<ParsedProject> parseWith(const QByteArray& fields)
{
    return parseProject(
        viewOf(R"({"format": "t5studio-project", "version": 1, "name": "P", )" + fields + "}"),
        "p.t5proj");
}

Result<ParsedProject> parseElements(const QByteArray& elements, const QByteArray& more = {})
{
    return parseWith(more + R"("screens": [{"name": "S", "elements": [)" + elements + "]}]");
}

TEST(ProjectFile, AFloodOfElementsIsRefusedBeforeParsingButNotOneInAText)
{
    const QByteArray flood = QByteArray("{}, ").repeated(250'000);
    EXPECT_TRUE(failsWith(parseElements(flood + "cut short"), codes::limitExceeded, {"20000"}));
    EXPECT_TRUE(parseElements({}, R"("note": "\")" + flood + R"(",)"));
}

TEST(ProjectFile, TheFrozenSampleOfVersion1OpensWhole)
{
    Design design = sampleDesign();
    EXPECT_THAT(design.warnings, IsEmpty());
    EXPECT_THAT(design.check(), IsEmpty());
    EXPECT_EQ(toQByteArray(serializeProject(design.project)),
              toQByteArray(contentsOf(sourcePath("tests/data/format-1/sample.t5proj")))
                  .replace(R"("version": 1)", R"("version": 3)")
                  .replace(R"("font": "built-in")", R"("font": "project")"));
    EXPECT_EQ(findFile(design.assets().set, FileRole::Font)->contents, builtInFont()->bytes());
    // The frozen image shows the picture at plain JPEG quality 100, and the encoder may do better.
    BuiltAssets assets = design.assets();
    const PictureAsset& picture = design.project.pictures.front();
    assets.set.files.front().contents =
        encodeJpeg(framePicture(design.images.get(picture.file).value()->contents, {},
                                recipeFor(picture, design.project.panel))
                       .value()
                       .transformed(QTransform().rotate(-degrees(design.project.panel.rotation))),
                   Sampling::Yuv444, 100);
    Preview preview(assets, design.project.panel);
    preview.draw(design.drawing());
    EXPECT_TRUE(samePixels(toQImage(preview.screen()),
                           QImage(sourcePath("tests/data/format-1/primitives.png"))));

    std::set<std::string_view> kinds;
    for (const Page& screen : design.project.screens)
        forEachElement(screen.elements,
                       [&](const Element& element) { kinds.insert(element.shape.key()); });
    EXPECT_EQ(kinds.size(), 23);
}

TEST(ProjectFile, Version2OpensWhole)
{
    const QString path = sourcePath("tests/data/format-2/sample.t5proj");
    Design design(loadProject(path).value());
    EXPECT_THAT(design.warnings, IsEmpty());
    EXPECT_THAT(codesOf(design.check()),
                testing::UnorderedElementsAre("cfg-calibration", "kernel-file"));
    EXPECT_EQ(design.project.pictures[0].homeBank, 3);
    EXPECT_EQ(design.project.pictures[1].homeBank, automaticBank);
    EXPECT_EQ(
        QString(toQByteArray(serializeProject(design.project)))
            .remove(QRegularExpression(R"(,\s*"homeBank": \d+)")),
        QString(toQByteArray(contentsOf(path))).replace(R"("version": 2)", R"("version": 3)"));
    EXPECT_TRUE(samePixels(toQImage(design.render()),
                           QImage(sourcePath("tests/data/format-2/screen.png"))));

    const DwinSet& set = design.assets().set;
    QStringList names;
    for (const SetFile& file : set.files)
        names << file.name;
    EXPECT_THAT(names,
                testing::ElementsAre("3 封面.JPG", "2_cropped.jpg", "13_theme.ICO", "14_turned.ICO",
                                     "0T5UIC1.HZK", "T5UIC1.CFG", "T5UIC1_V23.BIN"));
    EXPECT_EQ(set.files[0].contents, contentsOf(sourcePath("tests/data/format-2/images/kept.jpg")));
    EXPECT_EQ(set.files[5].contents, hex("54354331 90 00 5AA5 0044 5A 00 12 34"));
}

TEST(ProjectFile, Version3OpensWhole)
{
    const QString path = sourcePath("tests/data/format-3/sample.t5proj");
    Design design(loadProject(path).value());
    EXPECT_THAT(design.warnings, IsEmpty());
    EXPECT_THAT(codesOf(design.check()), ElementsAre("bank-moved"));
    EXPECT_EQ(toQByteArray(serializeProject(design.project)), toQByteArray(contentsOf(path)));
    EXPECT_EQ(design.project.pictures[0].homeBank, 0);
    EXPECT_EQ(design.project.libraries[0].homeBank, 9);
    EXPECT_EQ(design.project.font.typeface.face, "0");
    EXPECT_EQ(design.project.screens[1].elements[1].shape.type().size, 14);
    EXPECT_EQ(design.drawing(1).stops.size(), 4);
    EXPECT_EQ(design.drawing(2).stops.at(0).action.tell, "done");
}

TEST(ProjectFile, AThemeOfVersion3OpensWhole)
{
    const QString path = sourcePath("tests/data/format-3/theme.t5proj");
    Design design(loadProject(path).value());
    EXPECT_THAT(design.warnings, IsEmpty());
    EXPECT_EQ(toQByteArray(serializeProject(design.project)), toQByteArray(contentsOf(path)));
    EXPECT_EQ(design.project.theme.captions.value("Print"), "Печать");
    EXPECT_EQ(design.project.theme.shape, PrinterTheme::TileShape::Leaf);
    EXPECT_EQ(design.project.findIcon("Back")->symbol, "rocket");
    EXPECT_EQ(design.assets().bankFiles.size(), 2);
}

TEST(ProjectFile, TheExamplesAreAsTheyWouldBeSavedAndHaveNoProblems)
{
    ASSERT_EQ(exampleFiles().size(), 4);
    for (const QString& file : exampleFiles()) {
        Design design(loadProject(file).value());
        EXPECT_TRUE(serializeProject(design.project) == contentsOf(file)) << file.toStdString();
        EXPECT_THAT(design.check(), IsEmpty());
        EXPECT_GE(design.project.screens.size(), 3);
    }
}

TEST(ProjectFile, NoKindOfElementHasTwoPropertiesWithOneKey)
{
    for (const ShapeType& type : shapeTypes()) {
        std::set<std::string_view> keys{"type", "elements"};
        for (const PropertyRow& row : propertiesOf(Element{type.sample})) {
            EXPECT_TRUE(keys.insert(row.key).second) << type.sample.key() << ' ' << row.key;
            EXPECT_EQ(faultOf(row.kind, row.value), std::nullopt);
        }
    }
}

TEST(ProjectFile, SavingLoadingAndSavingGivesTheSameBytes)
{
    Design design = sampleDesign();
    Randomizer random(1);
    for (int step = 0; step < 300; ++step) {
        random.edit(design.project, {}, design.scene());
        const Bytes saved = serializeProject(design.project);
        const auto loaded = parseProject(saved, "x");
        ASSERT_TRUE(loaded) << loaded.error().toString().toStdString();
        ASSERT_EQ(toQByteArray(serializeProject(loaded->project)), toQByteArray(saved));
    }
}

TEST(ProjectFile, ReadsAsEditorsSaveIt)
{
    const Bytes clean = contentsOf(sourcePath("tests/data/format-3/sample.t5proj"));
    const QString text = QString::fromUtf8(toQByteArray(clean)).replace("\n", "\r\n");
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_TRUE(
                serializeProject(
                    parseProject(viewOf(QByteArray(QStringEncoder(encoding, flag).encode(text))),
                                 "x")
                        ->project) == clean);
    }
    EXPECT_TRUE(failsWith(parseProject(toBytes("{\n\"name\": \"K\xFChl\"}"), "p.t5proj"),
                          codes::textEncoding, {"Line 2", "UTF-8"}));
    const auto loose = parseElements(
        R"({"type": "Rectangle", "mode": "XOR", "color": "#f80"}, {"type": "number", "value": 21.5})",
        R"("panel": {"rotation": 90},)");
    ASSERT_TRUE(loose);
    EXPECT_EQ(loose->project.panel.rotation, Rotation::Deg90);
    EXPECT_THAT(toQByteArray(serializeProject(loose->project)).toStdString(),
                testing::AllOf(testing::HasSubstr("\"xor\""), testing::HasSubstr("#FF8A00"),
                               testing::HasSubstr("\"21.5\"")));
}

TEST(ProjectFile, UnknownFieldsAreKeptAndPointedOut)
{
    const auto parsed =
        parseElements(R"({"type": "menu", "glow": {"a": [1]}, "items": [{"text": "", "beep": 2}]})",
                      R"("author": "me", "panel": {"tilt": 3},)");
    ASSERT_TRUE(parsed);
    EXPECT_THAT(codesOf(parsed->warnings),
                testing::AllOf(testing::SizeIs(4), testing::Each("unknown-field")));
    const QJsonObject saved = projectToJson(parsed->project);
    EXPECT_EQ(saved["author"], "me");
    EXPECT_EQ(saved["panel"]["tilt"], 3);
    EXPECT_EQ(saved["screens"][0]["elements"][0]["glow"]["a"][0], 1);
    EXPECT_EQ(saved["screens"][0]["elements"][0]["items"][0]["beep"], 2);
}

TEST(ProjectFile, BadFilesAreExplained)
{
    const Scratch scratch;
    EXPECT_TRUE(failsWith(loadProject(scratch.path("none.t5proj")), codes::readFailed,
                          {"none.t5proj", "no such file"}));
    EXPECT_TRUE(failsWith(loadProject(scratch.path()), codes::readFailed, {"folder"}));
    EXPECT_TRUE(failsWith(parseProject({}, "p"), codes::projectInvalid, {"empty"}));
    EXPECT_TRUE(failsWith(parseProject(toBytes("{\n\"a\": [1,"), "p"), codes::projectInvalid,
                          {"line 2", "cut short"}));
    EXPECT_TRUE(failsWith(parseProject(toBytes("[]"), "p"), codes::projectInvalid,
                          {"no T5 Studio project"}));
    EXPECT_TRUE(
        failsWith(parseProject(toBytes(R"({"format": "t5studio-project", "version": 4})"), "p"),
                  codes::projectTooNew, {"version 4", "Update"}));
    EXPECT_TRUE(
        failsWith(parseWith(R"("screens": [])"), codes::projectInvalid, {"at least one screen"}));
    EXPECT_TRUE(failsWith(parseWith(R"("screens": [{"name": "A"}, {"name": "A"}])"),
                          codes::projectInvalid, {"\"A\" is used twice"}));
    EXPECT_TRUE(failsWith(parseWith(R"("screens": [{}])"), codes::projectInvalid,
                          {"screens[0].name is missing"}));

    for (const auto& [element, words] : std::vector<std::pair<const char*, const char*>>{
             {R"({"type": "blob"})", "\"blob\" is not"},
             {R"({"type": "text", "x": -1})",
              "elements[0].x must be a whole number from 0 to 4095"},
             {R"({"type": "text", "x": 1.5})", "whole number"},
             {R"({"type": "text", "font": "9x9"})", "6x12, 8x16"},
             {R"({"type": "text", "color": "#12"})", "#FF8000"},
             {R"({"type": "text", "visibleIf": "a &&"})", "speed >= 50"},
             {R"({"type": "line", "points": [[1, 2]]})", "2 or more points"},
             {R"({"type": "bitmap", "pixels": ["#", "##"]})", "equally long"},
             {R"({"type": "ean-13", "digits": "2001234567890"})", "check digit"},
             {R"({"type": "menu", "items": 3})", "items must be a list"}})
        EXPECT_TRUE(failsWith(parseElements(element), codes::projectInvalid, {"p.t5proj", words}));
}

TEST(ProjectFile, NoCutOfAFileLoads)
{
    const Bytes whole = contentsOf(sourcePath("tests/data/format-1/sample.t5proj"));
    for (std::size_t length = 0; length + 1 < whole.size(); length += 37)
        ASSERT_FALSE(parseProject(ByteView(whole).first(length), "x"));
}

TEST(ProjectFile, LimitsAreEnforced)
{
    const auto nested = [](int depth) {
        return parseElements(QByteArray(R"({"type": "group", "elements": [)").repeated(depth) +
                             R"({"type": "text"})" + QByteArray("]}").repeated(depth));
    };
    EXPECT_TRUE(nested(32));
    EXPECT_TRUE(failsWith(nested(33), codes::limitExceeded, {"32"}));
    EXPECT_TRUE(failsWith(nested(5000), codes::limitExceeded, {"32"}));
    EXPECT_TRUE(failsWith(
        parseElements(QByteArray(R"({"type": "line"},)").repeated(20000) + R"({"type": "line"})"),
        codes::limitExceeded, {"20000"}));

    // Each component places the next one twice, which would come to a billion elements.
    const auto chain = [](int length, int last) {
        QByteArrayList components;
        for (int i = 0; i < length; ++i) {
            const QByteArray use = R"({"type": "component", "component": "c)" +
                                   QByteArray::number(i + 1 < length ? i + 1 : last) + "\"}";
            components << R"({"name": "c)" + QByteArray::number(i) + R"(", "elements": [)" + use +
                              ',' + use + "]}";
        }
        return parseElements({}, R"("components": [)" + components.join(',') + "],");
    };
    EXPECT_TRUE(failsWith(chain(30, 99), codes::limitExceeded, {"20000"}));
    EXPECT_TRUE(failsWith(chain(3, 0), codes::projectInvalid, {"contains itself"}));

    const Scratch scratch;
    QFile(scratch.write("big.t5proj", Bytes())).resize(maxProjectBytes + 1);
    EXPECT_TRUE(
        failsWith(loadProject(scratch.path("big.t5proj")), codes::limitExceeded, {"32 MB"}));
}

TEST(Saving, PutsTheImagesBesideTheProjectWhichCanThenMove)
{
    const Scratch scratch;
    Design design;
    ASSERT_TRUE(saveProject(design.project, design.images, scratch.path("první 项目/p.t5proj")));
    ASSERT_TRUE(QDir(scratch.path()).rename("první 项目", "moved"));
    Design moved(loadProject(scratch.path("moved/p.t5proj")).value());
    EXPECT_EQ(moved.project.pictures[0].file, "images/marked.png");
    EXPECT_TRUE(moved.assets().set.files == design.assets().set.files);
}

TEST(Saving, NeverOverwritesAnotherImageOrLeavesItsFolder)
{
    const Scratch scratch;
    scratch.write("b/images/red.png", QByteArray("somebody else's"));
    scratch.writeImage("art/far.png", flatImage({8, 8}, red));
    Design design;
    design.project.pictures << PictureAsset{"far", "..\\art\\far.png"};
    design.images.moveTo(scratch.path("a"));

    const auto saved = saveProject(design.project, design.images, scratch.path("b/p.t5proj"));
    ASSERT_TRUE(saved);
    EXPECT_EQ(contentsOf(scratch.path("b/images/red.png")), toBytes("somebody else's"));
    Design reopened(loadProject(scratch.path("b/p.t5proj")).value());
    EXPECT_THAT(reopened.check(), IsEmpty());
    EXPECT_EQ(reopened.project.findIcon("red")->file, "images/red-2.png");

    ASSERT_TRUE(saveProject(reopened.project, reopened.images, scratch.path("deep/er/p.t5proj")));
    EXPECT_TRUE(QFile::exists(scratch.path("deep/er/images/far.png")));
    EXPECT_FALSE(QFile::exists(scratch.path("deep/art")));
}

TEST(Saving, AFailureChangesNothing)
{
    const Scratch scratch;
    scratch.write("p.t5proj/in the way", QByteArray("x"));
    const auto before = scratch.snapshot();
    Design design;
    EXPECT_TRUE(failsWith(saveProject(design.project, design.images, scratch.path("p.t5proj")),
                          codes::writeFailed, {"p.t5proj", "Nothing was changed"}));
    EXPECT_EQ(scratch.snapshot(), before);
    EXPECT_TRUE(design.images.isUnsaved("images/red.png"));
}

TEST(Saving, AProjectOpensWithoutItsImages)
{
    const Scratch scratch;
    Design design;
    ASSERT_TRUE(saveProject(design.project, design.images, scratch.path("p.t5proj")));
    QFile::remove(scratch.path("images/red.png"));
    scratch.write("images/marked.png", QByteArray("damaged"));
    Design opened(loadProject(scratch.path("p.t5proj")).value());
    EXPECT_THAT(codesOf(opened.check()), ElementsAre("image-invalid", "missing-asset"));
    EXPECT_TRUE(opened.assets().catalog.icons.contains("green"));
    EXPECT_EQ(saveProject(opened.project, opened.images, scratch.path("p.t5proj")), opened.project);
}

TEST(Transaction, UndoesItsFirstStepsWhenALaterOneFails)
{
    const Scratch scratch;
    scratch.write("old", QByteArray("1"));
    scratch.write("stale", QByteArray("2"));
    const auto before = scratch.snapshot();
    FileTransaction transaction;
    transaction.remove(scratch.path("stale"));
    transaction.write(scratch.path("old"), toBytes("new"));
    transaction.write(scratch.path("made/file"), toBytes("new"));
    // This one can be staged, but its name is taken by a folder by the time that it is due.
    transaction.write(scratch.path("late"), toBytes("new"));
    transaction.write(scratch.path("late/inside"), toBytes("new"));
    EXPECT_FALSE(transaction.commit());
    EXPECT_EQ(scratch.snapshot(), before);
}

TEST(Lock, KeepsOutASecondWriter)
{
    const Scratch scratch;
    const QString path = scratch.write("p.t5proj", QByteArray("{}"));
    {
        const auto first = ProjectLock::acquire(path);
        ASSERT_TRUE(first);
        EXPECT_TRUE(
            failsWith(ProjectLock::acquire(path), codes::projectLocked, {"another T5 Studio"}));
    }
    EXPECT_TRUE(ProjectLock::acquire(path));
}

TEST(ProjectFile, ALockThatMayBeLeftOverIsNamedAndCanBeBroken)
{
    const Scratch scratch;
    const QString project = scratch.path("p.t5proj");
    for (const char* contents : {"", "4242\nt5studio\nanother-computer\n\n\n"}) {
        scratch.write(".p.t5proj.lock", QByteArray(contents));
        EXPECT_TRUE(
            failsWith(ProjectLock::acquire(project), codes::projectLocked, {".p.t5proj.lock"}));
        EXPECT_TRUE(ProjectLock::mayBeLeftOver(project));
        ProjectLock::breakLock(project);
        const auto held = ProjectLock::acquire(project);
        EXPECT_TRUE(held);
        EXPECT_FALSE(ProjectLock::mayBeLeftOver(project));
    }
}

} // namespace
} // namespace t5::test

#include "tests/fuzz/targets.h"

#include "engine/card/set_loader.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/families/families.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/font_sheets.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/link/stream_reader.h"
#include "engine/t5l/check/set_check.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/core/core.h"
#include "engine/t5l/core/disassembly.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/formats/program.h"
#include "engine/t5l/import/object_stream.h"
#include "engine/t5l/import/set_import.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "engine/t5uic1/import/capture/capture_import.h"
#include "engine/t5uic1/import/set_import.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/fuzz/seeds.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <cstdlib>

namespace t5::test {
namespace {

using namespace std::chrono_literals;

/// The fuzzer notices only a crash.
void require(bool holds)
{
    if (!holds)
        std::abort();
}

QString fileWith(const QString& name, ByteView contents)
{
    static const Scratch scratch;
    return scratch.write(name, contents);
}

void play(Device& panel, ByteView stream)
{
    panel.setListener([](const PieceReport& report) {
        if (report.piece.kind == StreamPiece::Kind::Frame)
            require(!report.line(LineForm::Json).isEmpty());
    });
    panel.feed(stream);
    panel.endStream();
    panel.advance(700ms);
    std::ignore = panel.screen();
    std::ignore = panel.diagnostics({});
}

void useSet(const DwinSet& set)
{
    std::ignore = checkSet(set);
    std::ignore = importSet(set, "fuzz");
    if (const auto setup = setupFor(set, Kernel::V23)) {
        Panel panel(*setup);
        play(panel, hex("AA 23 0000 0000 09 00 01 02 03 CC33C33C  AA 11 09 FFFF 0000 0000 0000 41 "
                        "B0A1 CC33C33C"
                        "AA 21 0000 0000 02 41 CC33C33C"));
    }
}

void useT5lSet(const DwinSet& set)
{
    const auto card = t5l::Card::read(set);
    if (!card)
        return;
    std::ignore = t5l::findProblems(set, set, **card);
    std::ignore = t5l::importSet(set, "fuzz");
    t5l::Panel panel(*card, {.layoutFlags = t5l::LayoutFlags::All});
    poke(panel, 0x1010, "4142 B0A1 0D0A 43FF");
    for (const t5l::SetVariable& variable : t5l::variablesOf(**card))
        std::ignore = variable.use.bytesFor(variable.use.valueIn(panel.ram()), panel.ram());
    for (const t5l::DisplayRecord& record : panel.card().displaysOn(0)) {
        std::ignore = propertiesOf(Element{t5l::ControlShape::of(record)});
        std::ignore = t5l::outlineOf(record.display(), **card);
    }
    for (int x = 4; x < 96; x += 8) {
        tap(panel, {x, 4}, 600ms);
        if (panel.entry()) {
            tap(panel, {x, 4});
            std::ignore = panel.screen();
            tap(panel, {x, 40});
        }
    }
    play(panel, {});
}

void frames(ByteView input)
{
    static const DwinSet set = sampleSet();
    static const std::array setups{setupFor(set, Kernel::V23).value(),
                                   setupFor(set, Kernel::Ender).value()};
    Panel panel(setups.at(input.size() % setups.size()));
    play(panel, input);
}

void hexText(ByteView input)
{
    std::ignore = parseStream(input, {}, [](ByteView) {});
    std::ignore = framesFromHex(QString::fromUtf8(toQByteArray(input)), Crc::On);
    Bytes again;
    require(parseStream(toBytes(toHex(input)), {}, [&](ByteView chunk) {
                append(again, chunk);
            }).has_value());
    require(std::ranges::equal(again, input));
}

void iconLibrary(ByteView input)
{
    if (const auto icons = readIconLibrary(input, {}))
        require(readIconLibrary(writeIconLibrary(*icons), {}) == icons);
    useSet({{}, {{"9.ICO", {input.begin(), input.end()}}}});
}

void font(ByteView input)
{
    useSet({{}, {{"0T5UIC1.HZK", {input.begin(), input.end()}}}});
}

void config(ByteView input)
{
    if (const auto read = readPanelConfig(input, {}))
        require(readPanelConfig(writePanelConfig(*read), {}) == read);
    useSet({{}, {{"T5UIC1.CFG", {input.begin(), input.end()}}}});
}

void project(ByteView input)
{
    const auto parsed = parseProject(input, {});
    if (!parsed)
        return;
    const Bytes saved = serializeProject(parsed->project);
    require(serializeProject(parseProject(saved, {}).value().project) == saved);
    // With the sample's images, which are built once. The project's own could be any file.
    static Design sample = sampleDesign();
    static const BuiltAssets assets = sample.assets();
    const ScreenState state;
    const Scene scene{parsed->project, assets.catalog, state};
    for (const Page& screen : parsed->project.screens)
        std::ignore = encode(Sequencer(parsed->project.panel).draw(drawPage(screen, scene)));
}

void textTable(ByteView input)
{
    static const Project sample = sampleDesign().project;
    Project translated = sample;
    if (importTextTable(translated, fileWith("texts.csv", input)))
        require(parseProject(serializeProject(translated), {}).has_value());
}

void archive(ByteView input)
{
    const QString path = fileWith("set.zip", input);
    std::ignore = familyAt(path);
    if (const auto set = loadT5uic1Set(path))
        useSet(*set);
}

void t5lFrames(ByteView input)
{
    static const t5l::Panel fresh = busyT5lSet().boot();
    t5l::Panel panel = fresh;
    play(panel, input);
}

void imageLibrary(ByteView input)
{
    const auto images = t5l::readIcl(input, {});
    if (!images)
        return;
    std::ignore = t5l::checksumFault(input, {});
    require(t5l::readIcl(t5l::writeIcl(*images), {}) == images);
    for (const auto& entry : *images)
        std::ignore = decodeJpeg(entry.second.jpeg);
}

void sounds(ByteView input)
{
    if (const auto read = t5l::readWae(input, {}))
        require(t5l::readWae(t5l::writeWae(*read), {}) == read);
}

void intelHexOrMap(ByteView input)
{
    std::ignore = t5l::readMapFile(input, {});
    if (const auto image = t5l::programImage(input, "a.hex"))
        require(!t5l::whyNotRun(t5l::programFileName, viewOf(*image)));
}

/// As code for the 8051, which must end the same without the shortcut, and as byte code.
void program(ByteView input)
{
    const ByteView code = input.first(std::min<std::size_t>(input.size(), 0x7000));
    std::array cores{t5l::Core(true), t5l::Core(false)};
    for (t5l::Core& core : cores) {
        t5l::Ram variables;
        core.powerOn(code);
        core.receive(2, code.first(std::min<std::size_t>(code.size(), 8)));
        core.run(1ms, variables);
    }
    const t5l::Processor& one = cores[0].chip().processor;
    const t5l::Processor& other = cores[1].chip().processor;
    require(std::tie(one.now, one.pc, one.registers, one.xdata) ==
            std::tie(other.now, other.pc, other.registers, other.xdata));
    require(!t5l::disassemble(cores[0].code(), one.pc, {}).isEmpty());

    Bytes file(0x1000);
    append(file, code);
    t5l::Panel(t5l::Card::read({{}, {{"DWINOS.bin", file}}}).value()).advance(2ms);
}

} // namespace

const std::vector<FuzzTarget>& fuzzTargets()
{
    static const std::vector<FuzzTarget> targets{
        {"frames", frames, seeds::frames},
        {"hex", hexText, seeds::hexTexts},
        {"ico", iconLibrary, seeds::iconLibraries},
        {"hzk", font, seeds::fonts},
        {"cfg", config, seeds::configs},
        {"project", project, seeds::projects},
        {"csv", textTable, seeds::textTables},
        {"set", archive, seeds::archives},
        {"t5l-frames", t5lFrames, seeds::t5lFrames},
        {"icl", imageLibrary, seeds::imageLibraries},
        {"wae", sounds,
         [] {
             return std::vector<Bytes>{t5l::writeWae({{0, hex("0182")}, {5, hex("7F")}})};
         }},
        {"intel-hex", intelHexOrMap,
         [] {
             return std::vector{copyOf(intelHex(seeds::programs()[0])),
                                toBytes("C: 00000065 _main a\nX:800CH PUBLIC b\n")};
         }},
        {"core", program, seeds::programs},
        {"tft", [](ByteView input) { std::ignore = t5l::ObjectStream::read(input); },
         [] {
             return std::vector<Bytes>{toolPage("Oil", 0x1000, {1, 2})};
         }},
        {"t5l-files", [](ByteView input) { useT5lSet(withT5lFile(input)); }, seeds::t5lFiles}};
    return targets;
}

} // namespace t5::test

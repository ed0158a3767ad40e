#include "tests/support/excess.h"

#include "engine/pixels/qt_images.h"
#include "tests/support/samples.h"

namespace t5::test {
namespace {

QStringList checkProject(const Scratch& scratch, const QByteArray& elements,
                         const QByteArray& components = {})
{
    return {"check",
            scratch.write(
                "p.t5proj",
                R"({"format": "t5studio-project", "version": 2, "name": "P", "components": [)" +
                    components + R"(], "screens": [{"name": "S", "elements": [)" + elements +
                    "]}]}")};
}

QStringList lines(const Scratch& scratch, int count)
{
    return checkProject(scratch, QByteArray(R"({"type":"line"},)").repeated(count).chopped(1));
}

QStringList nesting(const Scratch& scratch)
{
    return checkProject(scratch, QByteArray(R"({"type": "group", "elements": [)").repeated(33) +
                                     R"({"type": "text"})" + QByteArray("]}").repeated(33));
}

/// Each places the next one twice, and the last one places component `last`.
QStringList chain(const Scratch& scratch, int length, int last)
{
    QStringList components;
    for (int i = 0; i < length; ++i)
        components << QString(R"({"name": "c%1", "elements": [%2, %2]})")
                          .arg(i)
                          .arg(QString(R"({"type": "component", "component": "c%1"})")
                                   .arg(i + 1 < length ? i + 1 : last));
    return checkProject(scratch, {}, components.join(',').toUtf8());
}

QStringList longLine(const Scratch& scratch)
{
    return checkProject(scratch, R"({"type": "line", "points": [)" +
                                     QByteArray("[1,2],").repeated(5'000'000).chopped(1) + "]}");
}

/// Small as a file, but each circle is hundreds of commands.
QStringList manyCircles(const Scratch& scratch)
{
    return checkProject(
        scratch,
        QByteArray(
            R"({"type": "circle", "x": 0, "y": 0, "width": 270, "height": 270, "thickness": 2},)")
            .repeated(19'000)
            .chopped(1));
}

QStringList hugeImage(const Scratch& scratch)
{
    QImage image(8200, 8200, QImage::Format_Mono);
    image.setColorTable({qRgb(0, 0, 0), qRgb(255, 255, 255)});
    image.fill(0);
    return {"picture", scratch.writeImage("huge.png", image),
            "--size",  "480x272",
            "-o",      scratch.path("0.jpg")};
}

QStringList importZip(const Scratch& scratch, const std::vector<SetFile>& entries)
{
    return {"import", writeZip(scratch, entries), "-o", scratch.path("out/p.t5proj")};
}

QStringList zipBomb(const Scratch& scratch)
{
    std::vector<SetFile> entries(17);
    for (int bank = 0; SetFile & entry : entries)
        entry = {QString::number(bank++) + ".jpg", Bytes(16'000'000)};
    return importZip(scratch, entries);
}

} // namespace

const std::vector<Excess>& excesses()
{
    static const std::vector<Excess> all{
        {"project size", "32 MB", [](const Scratch& s) { return lines(s, 2'200'000); }},
        {"elements", "20000", [](const Scratch& s) { return lines(s, 20'001); }},
        {"32 MB of elements", "20000", [](const Scratch& s) { return lines(s, 2'090'000); }},
        {"a billion placed elements", "20000", [](const Scratch& s) { return chain(s, 30, 99); }},
        {"points", "1000000", longLine},
        {"commands", "250000", manyCircles},
        {"nesting", "32", nesting},
        {"cycle", "contains itself", [](const Scratch& s) { return chain(s, 3, 0); }},
        {"image", "64 megapixels", hugeImage},
        {"zip entries", "4,096",
         [](const Scratch& s) {
             return importZip(s, std::vector<SetFile>(4097, {"x", {}}));
         }},
        {"zip size", "256 MB", zipBomb},
        {"zip path", "../0.jpg", [](const Scratch& s) {
             return importZip(s, {{"../0.jpg", {1}}});
         }}};
    return all;
}

Outcome runInOneGigabyte(const QStringList& arguments)
{
    const bool hasAsan = programPath({}).contains("build-sanitize");
    return run("sh", QStringList{"-c", hasAsan ? "exec \"$@\"" : "ulimit -v 1048576; exec \"$@\"",
                                 "-", programPath("t5studio-cli")} +
                         arguments);
}

} // namespace t5::test

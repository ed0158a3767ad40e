#include "engine/t5l/formats/file_kinds.h"

#include "engine/diagnostics/tr.h"

#include <QMap>

namespace t5::t5l {
namespace {

std::optional<QString> otherPanelIn(const QStringList& paths)
{
    const auto has = [&paths](FileKind kind, std::optional<int> slot = {}) {
        return std::ranges::any_of(paths, [&](const QString& path) {
            const QString name = path.section('/', -1);
            return kindOf(name) == kind && (!slot || leadingNumber(name) == slot);
        });
    };
    if (std::ranges::any_of(paths,
                            [](const QString& path) { return isTaKernel(path.section('/', -1)); }))
        return taPanelName;
    // Beside these, the files of another panel are only leftovers.
    if (has(FileKind::Config) || (has(FileKind::Images) && has(FileKind::Data, displaySlot)))
        return clonePanelIn(paths);
    for (const QString& path : paths) {
        const QString name = path.section('/', -1).toUpper();
        if (name.startsWith("T5UI") || (leadingNumber(name) && name.endsWith(".ICO")))
            return "DWIN T5";
    }
    return clonePanelIn(paths);
}

FileKind unlistedKind(const QString& upper)
{
    static const QStringList neverLoaded{"BMP", "JPG", "JPEG", "PNG", "GIF", "SVG",  "PSD",  "XCF",
                                         "AI",  "ICO", "TTF",  "OTF", "WAV", "MP3",  "TXT",  "MD",
                                         "PDF", "DOC", "DOCX", "CSV", "XLS", "XLSX", "HTML", "LOG",
                                         "HMI", "TFT", "DGUS", "ZIP", "RAR", "7Z",   "GZ",   "BAK",
                                         "DB",  "EXE", "BAT",  "SH",  "PY"};
    const bool isKnown = upper.startsWith('.') || upper.startsWith("T5UI") ||
                         upper == "DESKTOP.INI" || neverLoaded.contains(upper.section('.', -1));
    return isKnown ? FileKind::Stray : FileKind::Unknown;
}

FileRole roleOf(const QString& name)
{
    static const QMap<FileKind, FileRole> roles{{FileKind::Images, FileRole::IconLibrary},
                                                {FileKind::Config, FileRole::Config},
                                                {FileKind::Kernel, FileRole::Kernel}};
    return kindOf(name) == FileKind::Data && leadingNumber(name) == 0
               ? FileRole::Font
               : roles.value(kindOf(name), FileRole::Stray);
}

QString loadingStep()
{
    return Tr::tr("Switch on. The screen turns blue and counts the files. Wait until it says END.");
}

} // namespace

FileKind kindOf(const QString& name)
{
    const QString upper = name.toUpper();
    const QString suffix = upper.section('.', -1);
    if (!upper.contains('.'))
        return FileKind::Stray;
    if (leadingNumber(upper)) {
        static const QMap<QString, FileKind> kinds{
            {"ICL", FileKind::Images}, {"BIN", FileKind::Data},     {"HZK", FileKind::Data},
            {"DZK", FileKind::Data},   {"LIB", FileKind::Database}, {"WAE", FileKind::Music},
            {"UIC", FileKind::Module}, {"GTF", FileKind::Module}};
        return kinds.value(suffix, unlistedKind(upper));
    }
    if (suffix == "BIN" && (upper.startsWith("T5L51") || upper.startsWith("DWINOS")))
        return FileKind::Program;
    if (suffix == "BIN" && upper.startsWith("T5L"))
        return FileKind::Kernel;
    if (suffix == "CFG" && upper.startsWith("T5LCFG"))
        return FileKind::Config;
    return suffix == "CRC" && upper.startsWith("T5") ? FileKind::Checksums : unlistedKind(upper);
}

std::optional<BankRange> slotsOf(const QString& name, std::size_t bytes)
{
    const FileKind kind = kindOf(name);
    if (kind != FileKind::Images && kind != FileKind::Data && kind != FileKind::Music &&
        (kind != FileKind::Module || !name.endsWith(".GTF", Qt::CaseInsensitive)))
        return std::nullopt;
    const int first = leadingNumber(name).value_or(0);
    return BankRange{first,
                     first + static_cast<int>((std::max<std::size_t>(bytes, 1) - 1) / slotBytes)};
}

const SetRules& setRules()
{
    static const SetRules rules{
        [](const QString& name) { return kindOf(name) < FileKind::Unknown; },
        [](const QString& name) { return kindOf(name) != FileKind::Stray; },
        roleOf,
        slotsOf,
        otherPanelIn,
        std::int64_t{64} * 1024 * 1024,
        loadingStep};
    return rules;
}

const SetFile* findFile(const DwinSet& set, FileKind kind, std::optional<int> slot)
{
    const auto found = std::ranges::find_if(set.files, [&](const SetFile& file) {
        return kindOf(file.name) == kind && (!slot || leadingNumber(file.name) == slot);
    });
    return found == set.files.end() ? nullptr : &*found;
}

void putFile(DwinSet& set, const QString& name, Bytes contents)
{
    const auto found = std::ranges::find(set.files, name, &SetFile::name);
    (found != set.files.end() ? *found : set.files.emplace_back(SetFile{name, {}})).contents =
        std::move(contents);
}

} // namespace t5::t5l

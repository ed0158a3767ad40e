#include "engine/t5uic1/formats/set_files.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/formats/icon_library.h"

#include <QRegularExpression>

namespace t5 {

namespace {

std::optional<QString> otherPanelIn(const QStringList& paths)
{
    for (const QString& path : paths) {
        const QString name = path.section('/', -1).toUpper();
        if (isTaKernel(name))
            return taPanelName;
        if (name.startsWith("T5UID1"))
            return "DWIN T5UID1";
        if (name.startsWith("T5UID2"))
            return "DWIN T5UID2";
    }
    static const QRegularExpression t5lFile(R"(/T5LCFG[^/]*$|\.icl$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (!paths.filter(t5lFile).isEmpty())
        return "DWIN T5L (DGUS II)";
    if (auto clone = clonePanelIn(paths))
        return clone;
    // The touch and display layouts of a set that has no CFG file to say more.
    static const QRegularExpression layoutFile(R"(/1[34][^/0-9]*\.bin$)",
                                               QRegularExpression::CaseInsensitiveOption);
    if (!paths.filter(layoutFile).isEmpty())
        return "DWIN T5UID1 / T5L (DGUS)";
    return std::nullopt;
}

std::optional<BankRange> placeOf(const QString& name, std::size_t bytes)
{
    const bool takesBanks =
        roleOf(name) == FileRole::Picture || roleOf(name) == FileRole::IconLibrary;
    return takesBanks ? std::optional(banksFor(leadingNumber(name).value_or(0), bytes))
                      : std::nullopt;
}

QString loadingStep()
{
    return Tr::tr("Switch on. The screen turns blue, and orange when it is done.");
}

/// Most files with this ending are Windows icons.
Result<> checkLoneFile(const QString& path)
{
    if (!path.endsWith(".ico", Qt::CaseInsensitive))
        return {};
    return readFile(path, 16 * megabyte)
        .and_then([&](const Bytes& contents) { return readIconLibrary(contents, path); })
        .map([](const IconLibrary&) {});
}

} // namespace

const SetRules& t5uic1Rules()
{
    const auto loads = [](const QString& name) { return roleOf(name) != FileRole::Stray; };
    static const SetRules rules{loads,        loads,         roleOf,      placeOf,
                                otherPanelIn, 16 * megabyte, loadingStep, checkLoneFile};
    return rules;
}

FileRole roleOf(const QString& fileName)
{
    const QString name = fileName.toUpper();
    if (name == configFileName)
        return FileRole::Config;
    if (isKernelName(name))
        return FileRole::Kernel;
    const auto number = leadingNumber(name);
    if (number == 0 && name.endsWith(".HZK"))
        return FileRole::Font;
    if (number && name.endsWith(".JPG"))
        return FileRole::Picture;
    if (number && name.endsWith(".ICO"))
        return FileRole::IconLibrary;
    return FileRole::Stray;
}

BankRange banksOf(const SetFile& file)
{
    return banksFor(leadingNumber(file.name).value_or(0), file.contents.size());
}

const SetFile* findFile(const DwinSet& set, FileRole role)
{
    const auto found =
        std::ranges::find(set.files, role, [](const SetFile& file) { return roleOf(file.name); });
    return found == set.files.end() ? nullptr : &*found;
}

std::vector<const SetFile*> bankFilesOf(const DwinSet& set)
{
    std::vector<const SetFile*> result;
    for (const SetFile& file : set.files) {
        if (placeOf(file.name, 0))
            result.push_back(&file);
    }
    std::ranges::sort(result, {}, [](const SetFile* file) {
        return std::tuple(banksOf(*file).first, roleOf(file->name), file->name);
    });
    return result;
}

Bytes pictureMemoryOf(const DwinSet& set)
{
    Bytes memory(pictureMemoryBytes, 0xFF);
    for (const SetFile* file : bankFilesOf(set)) {
        const std::size_t start = static_cast<std::size_t>(banksOf(*file).first) * bankBytes;
        if (start < memory.size()) {
            std::copy_n(file->contents.begin(),
                        std::min(file->contents.size(), memory.size() - start), &memory[start]);
        }
    }
    return memory;
}

std::optional<PanelModel> modelFromPictures(const DwinSet& set)
{
    for (const SetFile* file : bankFilesOf(set)) {
        const auto header = inspectJpeg(file->contents);
        if (const auto model = header ? modelOfSize(header->size) : std::nullopt)
            return model;
    }
    return std::nullopt;
}

} // namespace t5

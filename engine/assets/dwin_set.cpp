#include "engine/assets/dwin_set.h"

#include "engine/assets/jpeg/jpeg_header.h"

#include <QRegularExpression>

namespace t5 {
namespace {

bool isRefusedInNames(QChar c)
{
    return c < ' ' || QStringView(uR"(\/:*?"<>|)").contains(c);
}

} // namespace

std::optional<int> leadingNumber(const QString& name)
{
    constexpr int farPastTheLastBank = 9999;
    std::optional<int> number;
    for (const QChar c : name) {
        if (c < '0' || c > '9')
            break;
        number = std::min(number.value_or(0) * 10 + c.digitValue(), farPastTheLastBank);
    }
    return number;
}

FileRole roleOf(const QString& fileName)
{
    const QString name = fileName.toUpper();
    if (name == configFileName)
        return FileRole::Config;
    if (name.startsWith("T5UIC1") && name.endsWith(".BIN"))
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

QString portableName(QString name)
{
    std::ranges::replace_if(name, isRefusedInNames, '_');
    // Windows drops these from the end, and takes some names for devices whatever their ending.
    static const QRegularExpression end("[. ]$");
    static const QRegularExpression device(R"(^(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³])(?= *(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return name.replace(end, "_").replace(device, R"(\1_)");
}

bool isCardName(const QString& name)
{
    return name.size() <= 100 && std::ranges::none_of(name, isRefusedInNames);
}

BankRange BankRange::of(int first, std::size_t bytes)
{
    const std::size_t count = std::max<std::size_t>(1, (bytes + bankBytes - 1) / bankBytes);
    return {first, first + static_cast<int>(count) - 1};
}

BankRange SetFile::banks() const
{
    return BankRange::of(leadingNumber(name).value_or(0), contents.size());
}

QString DwinSet::pathOf(const SetFile& file) const
{
    return location.isEmpty() ? file.name : location + '/' + file.name;
}

const SetFile* DwinSet::find(FileRole role) const
{
    const auto found = std::ranges::find(files, role, &SetFile::role);
    return found == files.end() ? nullptr : &*found;
}

std::vector<const SetFile*> DwinSet::bankFiles() const
{
    std::vector<const SetFile*> result;
    for (const SetFile& file : files) {
        if (file.role() == FileRole::Picture || file.role() == FileRole::IconLibrary)
            result.push_back(&file);
    }
    std::ranges::sort(result, {}, [](const SetFile* file) {
        return std::tuple(file->banks().first, file->role(), file->name);
    });
    return result;
}

Bytes DwinSet::pictureMemory() const
{
    Bytes memory(pictureMemoryBytes, 0xFF);
    for (const SetFile* file : bankFiles()) {
        const std::size_t start = static_cast<std::size_t>(file->banks().first) * bankBytes;
        if (start < memory.size()) {
            std::copy_n(file->contents.begin(),
                        std::min(file->contents.size(), memory.size() - start), &memory[start]);
        }
    }
    return memory;
}

std::optional<PanelModel> DwinSet::modelFromPictures() const
{
    for (const SetFile* file : bankFiles()) {
        const auto header = inspectJpeg(file->contents);
        if (const auto model = header ? modelOfSize(header->size) : std::nullopt)
            return model;
    }
    return std::nullopt;
}

} // namespace t5

#include "engine/families/families.h"

#include "engine/card/set_loader.h"
#include "engine/design/elements/shape_types.h"
#include "engine/t5l/check/set_check.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/formats/checksum_file.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/import/set_import.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/emulator/panel.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/dacai_import.h"
#include "engine/t5uic1/import/lone_file.h"
#include "engine/t5uic1/import/set_import.h"

#include <QFileInfo>

namespace t5 {
namespace {

// Every program that reads projects links this file.
[[maybe_unused]] const bool hasNativeShapes = (setNativeShapes(t5l::controlShapes), true);

Result<AnyDevice> bootT5uic1(const DwinSet& set, const BootOptions& options)
{
    const Diagnostics faults = checkSet(set);
    if (const auto damage = std::ranges::find_if(faults, isDamage); damage != faults.end())
        return Failure(*damage);
    return setupFor(set, options.kernel).map([&](PanelSetup setup) {
        setup.config.crc = options.hasCrc ? Crc::On : setup.config.crc;
        return AnyDevice(Panel(std::move(setup)));
    });
}

Result<AnyDevice> bootT5l(const DwinSet& set, const BootOptions& options)
{
    auto read = t5l::Card::read(set);
    if (read && options.hasCrc) {
        DwinSet changed = set;
        const SetFile* file = t5l::findFile(set, t5l::FileKind::Config);
        t5l::Config config = (*read)->config;
        config.switchCrcOn();
        t5l::putFile(changed, file != nullptr ? file->name : "T5LCFG.CFG", config.bytes());
        read = t5l::Card::read(changed);
    }
    return read.map([&](t5l::CardRef card) {
        return AnyDevice(t5l::Panel(
            std::move(card), {options.layoutFlags, options.runsProgram, options.analogInputs}));
    });
}

} // namespace

const Family& t5uic1Family()
{
    static const Family family{t5uic1Rules(), checkSet, bootT5uic1, nullptr};
    return family;
}

const Family& t5lFamily()
{
    static const Family family{t5l::setRules(), t5l::checkSet, bootT5l, t5l::addChecksumFile};
    return family;
}

const Family& dacaiFamily()
{
    const auto boot = [](const DwinSet& set, const BootOptions&) {
        return dacaiSetupFor(set).map(
            [](PanelSetup setup) { return AnyDevice(Panel(std::move(setup))); });
    };
    static const Family family{t5uic1Rules(), dacai::check, boot, nullptr, dacai::load};
    return family;
}

const Family& familyAt(const QString& path, const QString& choice)
{
    for (const Family* family : {&t5uic1Family(), &t5lFamily()}) {
        if (const auto sets = findSets(path, family->rules);
            sets && !sets->filter(choice, Qt::CaseInsensitive).isEmpty())
            return *family;
    }
    return QString(dacai::folderName).contains(choice, Qt::CaseInsensitive) && dacai::isAt(path)
               ? dacaiFamily()
               : t5uic1Family();
}

Result<LoadedProject> importAs(const Family& family, const DwinSet& set, const QString& path,
                               const QString& name)
{
    if (&family != &t5lFamily())
        return &family == &dacaiFamily() ? importDacaiSet(set, name) : importSet(set, name);
    Diagnostics warnings;
    auto imported = t5l::importSet(set, name, t5l::readToolProject(path, set, warnings));
    if (imported)
        append(imported->warnings, warnings);
    return imported;
}

bool changesTheLook(const Diagnostic& finding)
{
    return finding.code == t5l::codes::notEmulated || finding.code == t5l::codes::programNotRun ||
           finding.code == t5l::codes::missingFont ||
           finding.code == t5l::codes::guessLayoutFlags ||
           finding.code == t5l::codes::guessBackgrounds;
}

std::optional<Result<LoneSet>> loadAsSet(const QString& path)
{
    constexpr qint64 t5lFontBytes = 3'082'752;
    const QFileInfo info(path);
    const auto part = partOfFile(path);
    const bool isLibrary = QStringList{"icl", "wae"}.contains(info.suffix(), Qt::CaseInsensitive);
    const bool isT5l = isLibrary || t5l::kindOf(info.fileName()) == t5l::FileKind::Config ||
                       (part == CardPart::Font && info.size() == t5lFontBytes);
    if (!info.isFile() || (!isT5l && !part) ||
        (!isT5l && t5uic1Rules().otherPanelIn({'/' + info.fileName()})))
        return std::nullopt;
    const Family& family = isT5l ? t5lFamily() : t5uic1Family();
    const QString name = family.rules.loads(info.fileName()) ? info.fileName()
                         : isT5l || part == CardPart::Icons  ? "0 " + info.fileName()
                                                             : usualFileName(*part);
    return readFile(path, family.rules.mostFileBytes).map([&](Bytes contents) {
        return LoneSet{&family, {info.path(), {{name, std::move(contents)}}}};
    });
}

} // namespace t5

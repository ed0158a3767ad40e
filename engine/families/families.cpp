#include "engine/families/families.h"

#include "engine/bundle/set_check.h"
#include "engine/bundle/set_loader.h"
#include "engine/emulator/panel.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/panel/panel.h"
#include "engine/t5l/set/checksum_file.h"
#include "engine/t5l/set/file_kinds.h"
#include "engine/t5l/set/set_check.h"

namespace t5 {
namespace {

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
    DwinSet changed;
    if (options.hasCrc) {
        changed = set;
        const SetFile* file = t5l::findFile(set, t5l::FileKind::Config);
        Bytes config = file != nullptr ? file->contents : t5l::Config().bytes();
        if (config.size() > 5)
            config[5] |= 0x80U;
        t5l::putFile(changed, file != nullptr ? file->name : "T5LCFG.CFG", std::move(config));
    }
    return t5l::Card::read(options.hasCrc ? changed : set).map([&](t5l::CardRef card) {
        return AnyDevice(t5l::Panel(std::move(card), {options.followsLayoutFlags}));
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

const Family& familyAt(const QString& path, const QString& choice)
{
    for (const Family* family : {&t5uic1Family(), &t5lFamily()}) {
        if (const auto sets = findSets(path, family->rules);
            sets && !sets->filter(choice, Qt::CaseInsensitive).isEmpty())
            return *family;
    }
    return t5uic1Family();
}

bool changesTheLook(const Diagnostic& finding)
{
    return finding.code == t5l::codes::notEmulated || finding.code == t5l::codes::missingFont ||
           finding.code == t5l::codes::guessLayoutFlags;
}

} // namespace t5

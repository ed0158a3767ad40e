#include "engine/t5uic1/check/project_check.h"

#include "engine/t5uic1/check/choice_check.h"
#include "engine/t5uic1/check/firmware_check.h"
#include "engine/t5uic1/check/screen_check.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/formats/panel_config.h"

namespace t5 {
namespace {

CardPart partConcerned(DiagnosticCode code)
{
    if (code == codes::cfgCalibration)
        return CardPart::Config;
    if (code == codes::fontDigits)
        return CardPart::Font;
    return code == codes::iconOddWidth ? CardPart::Icons : CardPart::Banks;
}

} // namespace

Problems checkProject(const Project& project, const BuiltAssets& assets, const QString& file)
{
    Problems problems = assets.problems;
    for (const Diagnostic& diagnostic : checkSet(assets.set))
        problems.push_back({{diagnostic.code, {}, diagnostic.file + ": " + diagnostic.message},
                            {.part = partConcerned(diagnostic.code)}});
    if (project.panel.clone == Clone::Dacai)
        std::erase_if(problems,
                      [](const Problem& problem) { return concernsBanks(problem.diagnostic); });
    if (const auto profile = FirmwareProfile::of(project)) {
        for (const Diagnostic& fault : checkForFirmware(assets.set, *profile))
            problems.push_back({fault, {.part = CardPart::Icons}});
    }
    if (const auto fault = crcFault(project.panel))
        problems.push_back({{codes::kernelCrc, {}, *fault}, {.part = CardPart::Config}});
    if (const auto fault = baudFault(project.panel.baud, {}))
        problems.push_back({*fault, {.part = CardPart::Config}});
    checkModel(project, problems);
    checkScreens(project, assets, problems);
    return inOrder(std::move(problems), file);
}

bool concernsBanks(const Diagnostic& fault)
{
    return fault.code == codes::bankOverlap || fault.code == codes::bankOverflow ||
           fault.code == codes::iconReencoded;
}

Result<> requireT5uic1(const Project& project, const QString& file, const QString& remedy)
{
    if (project.panel.isT5l())
        return fail(codes::valueInvalid, file,
                    Tr::tr("The project is for a T5L, and this works only for a T5UIC1.") + ' ' +
                        remedy);
    return {};
}

} // namespace t5

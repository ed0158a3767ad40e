#include "engine/t5uic1/check/choice_check.h"

#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/emulator/clones.h"

namespace t5 {
namespace {

/// A fault that every choice has is none of their doing.
template <class Object>
void tryChoices(PropertyRow& row, const Object& object,
                const std::function<QStringList(const Object&)>& faultsOf)
{
    const bool isFlag = row.kind.type == PropertyKind::Type::Flag;
    std::vector<QStringList> faults;
    for (int choice = 0; choice < (isFlag ? 2 : row.kind.choices.size()); ++choice) {
        Object tried = object;
        setProperty(tried, row.key, isFlag ? PropertyValue(choice == 1) : choice);
        faults.push_back(faultsOf(tried));
    }
    for (int choice = 0; const QStringList& own : faults) {
        for (const QString& fault : own) {
            if (!std::ranges::all_of(faults,
                                     [&](const QStringList& each) { return each.contains(fault); }))
                row.refusals[choice] = fault;
        }
        ++choice;
    }
}

} // namespace

std::vector<PropertyRow> checkedProperties(const Element& element, const Scene& scene)
{
    const auto faultsOf = [&scene](const Element& tried) {
        const Drawing drawing = drawPage({.name = {}, .elements = {Element{tried.shape}}}, scene);
        QStringList faults;
        for (const ElementProblem& problem : drawing.problems) {
            if (problem.code == codes::elementInvalid)
                faults << problem.message;
        }
        for (const DrawItem& item : drawing.items) {
            if (const auto fault = cloneFault(scene.project().panel.clone, item.command))
                faults << *fault;
        }
        return faults;
    };
    std::vector<PropertyRow> rows = propertiesOf(element);
    if (scene.project().panel.isT5l())
        return rows;
    for (PropertyRow& row : rows) {
        if (row.kind.type == PropertyKind::Type::Choice)
            tryChoices<Element>(row, element, faultsOf);
    }
    return rows;
}

std::vector<PropertyRow> checkedProperties(const PanelSettings& panel)
{
    const auto faultsOf = [](const PanelSettings& tried) {
        const auto fault = crcFault(tried);
        return cloneFaults(tried) + (fault ? QStringList{*fault} : QStringList());
    };
    std::vector<PropertyRow> rows = propertiesOf(panel);
    if (panel.isT5l())
        return rows;
    for (PropertyRow& row : rows) {
        // These two say which panel it is, and the rest has to follow.
        if (row.key != "kernel" && row.key != "clone")
            tryChoices<PanelSettings>(row, panel, faultsOf);
    }
    return rows;
}

std::optional<QString> crcFault(const PanelSettings& panel)
{
    if (!panel.crc || panel.frameCrc() == Crc::On)
        return std::nullopt;
    return Tr::tr("The Ender kernel has no CRC, so none is used. Switch CRC off, or choose "
                  "kernel V2.3.");
}

} // namespace t5

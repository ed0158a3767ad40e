#include "engine/design/edit/cures.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/edit/bank_edits.h"
#include "engine/design/edit/item_edits.h"
#include "engine/design/elements/label_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/model/references.h"
#include "engine/design/theme/theme_edits.h"

namespace t5 {
namespace {

/// A copy of the project for a cure to change, and the problem's place in it.
struct Patient {
    Project project;
    const Place& place;
    /// Of the project as it was.
    const Scene& scene;
    const BuiltAssets& built;
    const ImageStore& images;

    [[nodiscard]] const Element* element() const
    {
        const Project& whole = scene.project();
        return place.page && place.element &&
                       place.page->index < whole.pages(place.page->kind).size()
                   ? findElement(whole.page(*place.page).elements, *place.element)
                   : nullptr;
    }

    template <class Kind>
    [[nodiscard]] const Kind* shape() const
    {
        return element() != nullptr ? element()->shape.as<Kind>() : nullptr;
    }

    void set(std::string_view key, const PropertyValue& value)
    {
        if (element() != nullptr)
            setElementProperty(project, place.page.value(), {element()->id}, key, value);
    }
};

void fitLibrary(Patient& patient)
{
    fitLibraries(patient.project, patient.built);
}

void moveHome(Patient& patient)
{
    const auto goHome = [](auto& asset) {
        if (asset.homeBank != automaticBank)
            asset.bank = asset.homeBank;
    };
    std::ranges::for_each(patient.project.pictures, goHome);
    std::ranges::for_each(patient.project.libraries, goHome);
}

void moveOntoScreen(Patient& patient)
{
    const Element* element = patient.element();
    const Rect screen = patient.scene.screen();
    const Rect bounds = element != nullptr ? element->shape.bounds(patient.scene) : Rect();
    if (element == nullptr || bounds.width() > screen.width() || bounds.height() > screen.height())
        return;
    const Rect corners{0, 0, screen.width() - bounds.width(), screen.height() - bounds.height()};
    moveElements(patient.project.page(patient.place.page.value()).elements, {element->id},
                 corners.nearestTo(bounds.topLeft()) - bounds.topLeft(), patient.scene);
}

void shipFont(Patient& patient)
{
    // A label is drawn with the computer's fonts.
    if (patient.element() != nullptr && patient.shape<LabelShape>() == nullptr &&
        !patient.element()->shape.type().isSet())
        patient.project.panel.font = FontSource::Project;
}

void fitFirmware(Patient& patient)
{
    if (const auto profile = FirmwareProfile::of(patient.project);
        profile && patient.place.part == CardPart::Icons)
        fitToFirmware(patient.project, *profile, patient.images);
}

void shipDigits(Patient& patient)
{
    const auto* number = patient.shape<NumberShape>();
    for (const BigDigits digits : {BigDigits::Size64x120, BigDigits::Size44x80}) {
        if (number != nullptr && sizeOf(digits) == number->style.font &&
            patient.project.panel.kernel != Kernel::Ender) {
            patient.project.font.digits = digits;
            patient.project.panel.font = FontSource::Project;
        }
    }
}

void addDigits(Patient& patient)
{
    if (const auto* number = patient.shape<NumberShape>()) {
        const Decimal shown =
            patient.scene.number(number->variable, number->value).withPlaces(number->decimals);
        patient.set("digits", static_cast<int>(QString::number(std::abs(shown.units)).size()) -
                                  number->decimals);
    }
}

void addMissingVariables(Patient& patient)
{
    if (patient.element() == nullptr)
        return;
    for (const auto& [target, name, binding] : referencesIn(propertiesOf(*patient.element()))) {
        if (target == Target::Variable && !name.isEmpty() &&
            findNamed(patient.project.variables, name) == nullptr)
            addVariable(patient.project, name,
                        binding == Binding::Series ? Variable::Type::Series
                                                   : Variable::Type::Integer);
    }
}

void swapRange(Patient& patient)
{
    for (Variable& variable : patient.project.variables) {
        if (patient.place.item == Item{Target::Variable, variable.name})
            std::swap(variable.minimum, variable.maximum);
    }
}

struct Remedy {
    DiagnosticCode code;
    const char* title;
    void (*apply)(Patient&);
};

/// The first one for the code that changes anything is offered.
constexpr std::array remedies{
    Remedy{codes::bankOverflow, QT_TRANSLATE_NOOP("t5", "Fit the library"), fitLibrary},
    Remedy{codes::bankOverlap, QT_TRANSLATE_NOOP("t5", "Fit the library"), fitLibrary},
    Remedy{codes::bankOverlap, QT_TRANSLATE_NOOP("t5", "Place automatically"),
           [](Patient& patient) { placeAutomatically(patient.project); }},
    Remedy{codes::bankMoved, QT_TRANSLATE_NOOP("t5", "Move it back"), moveHome},
    Remedy{codes::offScreen, QT_TRANSLATE_NOOP("t5", "Move it onto the screen"), moveOntoScreen},
    Remedy{codes::missingGlyph, QT_TRANSLATE_NOOP("t5", "Ship the font"), shipFont},
    Remedy{codes::elementInvalid, QT_TRANSLATE_NOOP("t5", "Ship these digits"), shipDigits},
    Remedy{codes::missingLibrary, QT_TRANSLATE_NOOP("t5", "Fit to the firmware"), fitFirmware},
    Remedy{codes::missingIcon, QT_TRANSLATE_NOOP("t5", "Fit to the firmware"), fitFirmware},
    Remedy{codes::missingPicture, QT_TRANSLATE_NOOP("t5", "Fit to the firmware"), fitFirmware},
    Remedy{codes::iconSize, QT_TRANSLATE_NOOP("t5", "Fit to the firmware"), fitFirmware},
    Remedy{codes::numberOverflow, QT_TRANSLATE_NOOP("t5", "Add digits"), addDigits},
    Remedy{codes::unknownName, QT_TRANSLATE_NOOP("t5", "Add variable"), addMissingVariables},
    Remedy{codes::rangeReversed, QT_TRANSLATE_NOOP("t5", "Swap them"), swapRange},
    Remedy{codes::textInvisible, QT_TRANSLATE_NOOP("t5", "Fill background"),
           [](Patient& patient) { patient.set("opaque", true); }},
    Remedy{codes::kernelCrc, QT_TRANSLATE_NOOP("t5", "Switch it off"),
           [](Patient& patient) { patient.project.panel.crc = false; }},
    Remedy{codes::cfgCalibration, QT_TRANSLATE_NOOP("t5", "Switch it off"),
           [](Patient& patient) { patient.project.config.calibratesClock = false; }},
    Remedy{codes::cfgBaud, QT_TRANSLATE_NOOP("t5", "Use the nearest rate"), [](Patient& patient) {
               patient.project.panel.baud = baudClock / baudDivisorFor(patient.project.panel.baud);
           }}};

} // namespace

std::optional<Cure> cureFor(const Problem& problem, const Project& project,
                            const BuiltAssets& built, const ImageStore& images)
{
    const ScreenState state{.language = problem.place.language};
    const Scene scene(project, built.catalog, state);
    for (const Remedy& remedy : remedies) {
        if (remedy.code != problem.diagnostic.code)
            continue;
        Patient patient{project, problem.place, scene, built, images};
        remedy.apply(patient);
        if (patient.project != project)
            return Cure{Tr::tr(remedy.title), std::move(patient.project)};
    }
    return std::nullopt;
}

} // namespace t5

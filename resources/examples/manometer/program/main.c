/* Runs in the panel's own 8051. T5L51.hex is this file, built so:

       t5studio-cli codegen manometer.t5proj --lang t5l51 -o program
       make -C program */

#include "manometer_ui.h"

/* The sensor gives 3.3 V at 10.00 bar. */
enum { SENSOR = 0, FULL_READING = 4095, FULL_PRESSURE = 1000, PERIOD_MS = 20 };

static void on_event(manometer_ui_event event)
{
    if (event == MANOMETER_UI_EVENT_RESET)
        manometer_ui_set_peak(manometer_ui_get_pressure());
}

static void measure(void)
{
    const int32_t pressure = (int32_t)manometer_ui_read_ad(SENSOR) * FULL_PRESSURE / FULL_READING;
    manometer_ui_set_pressure(pressure);
    if (pressure > manometer_ui_get_peak())
        manometer_ui_set_peak(pressure);
}

void main(void)
{
    uint32_t measured_at = 0;
    manometer_ui_begin();
    manometer_ui_on_event(on_event);
    manometer_ui_draw_home();
    for (;;) {
        manometer_ui_poll();
        if (manometer_ui_milliseconds() - measured_at >= PERIOD_MS) {
            measured_at += PERIOD_MS;
            measure();
        }
    }
}

#include "formatter/troff/fonts/face.h"

#include "formatter/troff/fonts/fonts.h"

units face_em(const struct fonts *fonts, const struct face *face)
{
	return units_clamp((units)face->size * fonts->core->device->res /
			   (72 * (units)fonts->core->device->sizescale));
}

units face_scale(const struct fonts *fonts, const struct face *face, int32_t metric)
{
	return units_round(font_scale(face->font, metric, face->size), fonts->core->device->hor);
}

static units tracking_at(const struct tracking *tracking, int32_t size, int step)
{
	units span = (units)tracking->large_size - tracking->small_size;

	if (size <= tracking->small_size)
		return tracking->small;
	if (size >= tracking->large_size)
		return tracking->large;
	return units_share(tracking->large * ((units)size - tracking->small_size), span, step) +
	       units_share(tracking->small * ((units)tracking->large_size - size), span, step);
}

static int32_t fixed_width(const struct fonts *fonts, const struct mount *mount, int32_t size)
{
	units em = (units)(mount->fixed_size ? mount->fixed_size : size) *
		   fonts->core->device->res / fonts->core->device->sizescale;

	return units_clamp(units_round((units)units_clamp(em / 72) * mount->fixed_width / 36,
				       fonts->core->device->hor));
}

const struct face *face_of(struct fonts *fonts, const struct mount *mount,
			   const struct mount *current)
{
	const struct type *type = fonts->type;
	const struct number_entry *bold =
		number_map_get(&mount->embolden_when, (uint64_t)current->position);
	const struct mount *selected = fonts->core->dialect.driver_searches_fonts ? current : mount;
	struct face face = {
		.font = fonts_font(fonts, mount),
		.mount = mount,
		.asked_for = current,
		.selected = fonts_font(fonts, selected),
		.position = selected->position,
		.ink = type->ink,
		.fill = type->fill,
		.features = mount->features,
		.language = mount->language ? mount->language : fonts->settings->language,
		.size = mount->zoom ? units_clamp(units_max(
					      ((units)type->size * mount->zoom + 500) / 1000, 1))
				    : type->size,
		.height = type->height == type->size ? 0 : type->height,
		.slant = type->slant,
		.embolden = bold ? bold->number
				 : (fonts->core->dialect.bold_spares_specials ? mount : current)
					    ->embolden,
		.track = units_clamp(
			tracking_at(&current->tracking, type->size, fonts->core->device->hor)),
		.fixed_width = fixed_width(fonts, current, type->size),
		.ligature_mode = mount->has_no_ligatures ? 0 : fonts->settings->ligature_mode,
		.trims_track = current->tracking.is_heirlooms,
	};

	face.kerns = (face.font->system ? fonts->settings->kerns_installed
					: fonts->settings->kerns_described) &&
		     mount->least_kern >= 0;
	/* These apply to a defined character as a whole, and so not to its parts. */
	if (type->defining)
		face.embolden = face.track = face.fixed_width = 0;
	return pool_value(fonts->core, &face, sizeof face);
}

package settings

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"
)

const environmentPrefix = "PRIMDEC"

// commandLineOnly lists the flags that are no settings. Those that restrict the answer
// are none, since a bridge of an earlier release could not switch them off.
var commandLineOnly = append([]string{"help", "version", "config", "expression", "tally", "prepare", NonZeroFlag, MaxCodimensionFlag}, insightFlags...)

// Configure gives each flag that is not on the command line its value from
// PRIMDEC_*, or else from the configuration file.
func Configure(cmd *cobra.Command) error {
	v := viper.New()
	v.SetEnvPrefix(environmentPrefix)
	v.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	v.AutomaticEnv()
	if path := configurationFile(cmd.Flags(), v); path != "" {
		v.SetConfigFile(path)
		if filepath.Ext(path) == "" {
			v.SetConfigType("toml")
		}
		if err := v.ReadInConfig(); err != nil {
			return fmt.Errorf("configuration file %s: %w", path, err)
		}
		for _, key := range slices.Sorted(slices.Values(v.AllKeys())) {
			if !isSetting(cmd, key) {
				return fmt.Errorf("configuration file %s: unknown setting %q", path, key)
			}
		}
	}
	var faults []error
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if f.Changed || !v.IsSet(f.Name) || slices.Contains(commandLineOnly, f.Name) {
			return
		}
		var err error
		if list, ok := f.Value.(pflag.SliceValue); ok {
			err = list.Replace(v.GetStringSlice(f.Name))
		} else if text := v.GetString(f.Name); text != "" {
			err = f.Value.Set(text)
		} else if items := v.GetStringSlice(f.Name); len(items) > 0 {
			err = f.Value.Set(strings.Join(items, ","))
		}
		if err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", origin(v, f.Name), err))
		}
	})
	return errors.Join(faults...)
}

// configurationFile returns the file to read, or "" for none.
func configurationFile(flags *pflag.FlagSet, v *viper.Viper) string {
	if f := flags.Lookup("config"); f.Changed {
		return f.Value.String()
	}
	if path := v.GetString("config"); path != "" {
		return path
	}
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	for _, extension := range []string{".toml", ".yaml", ".yml", ".json"} {
		path := filepath.Join(folder, "primdec", "config"+extension)
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return ""
}

func isSetting(cmd *cobra.Command, key string) bool {
	declares := func(c *cobra.Command) bool { return c.Flags().Lookup(key) != nil }
	return !slices.Contains(commandLineOnly, key) && (declares(cmd) || slices.ContainsFunc(cmd.Root().Commands(), declares))
}

// origin names the place that a setting came from.
func origin(v *viper.Viper, key string) string {
	variable := environmentPrefix + "_" + strings.ToUpper(strings.ReplaceAll(key, "-", "_"))
	if os.Getenv(variable) != "" {
		return variable
	}
	return fmt.Sprintf("configuration file %s: %s", v.ConfigFileUsed(), key)
}

// Without returns an environment less the variables that hold settings.
func Without(environment []string) []string {
	return slices.DeleteFunc(environment, func(entry string) bool { return strings.HasPrefix(entry, environmentPrefix+"_") })
}
